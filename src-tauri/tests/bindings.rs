#[test]
fn the_typescript_types_are_those_of_the_rust_code() {
    petschaft_tests::assert_current("ui/src/generated.ts", &petschaft_desktop::typescript());
}
