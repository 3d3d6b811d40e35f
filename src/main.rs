//! The `karaka` command.

/// Parsing makes many small, short-lived allocations, and the system's allocator takes an eighth of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    karaka::cli::main()
}
