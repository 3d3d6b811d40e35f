#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| karaka::fuzz::readers(bytes));
