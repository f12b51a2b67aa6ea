//! Each misuse of the derive, with the compiler's message beside it.

#[test]
fn each_misuse_says_what_to_write() {
    trybuild::TestCases::new().compile_fail("tests/misuse/*.rs");
}
