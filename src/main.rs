//! The `karaka` command.

fn main() -> std::process::ExitCode {
    karaka::cli::main()
}
