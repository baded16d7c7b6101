//! Takes Windows paths in TOML as they were meant.

/// Doubles the backslashes of each `"…"` string that was not written with TOML's escapes in mind.
///
/// No setting needs a tab or a line break, so the `\t` and `\n` of `"C:\temp\new"` are a path's separators.
pub(super) fn keep_backslashes(text: &str) -> String {
    text.split_inclusive('\n').map(mend_line).collect()
}

fn mend_line(mut rest: &str) -> String {
    let mut line = String::new();
    while let Some(start) = rest.find(['"', '\'', '#']) {
        let (head, after) = rest.split_at(start + 1);
        line += head;
        let length = match &head[start..] {
            "#" => None,
            "'" => after.find('\''),
            _ => escaped_length(after),
        };
        rest = match (length, after.split_once('"')) {
            (Some(length), _) => {
                line += &after[..=length];
                &after[length + 1..]
            }
            (None, Some((path, tail))) if head.ends_with('"') => {
                line += &format!("{}\"", path.replace('\\', r"\\"));
                tail
            }
            _ => return line + after,
        };
    }
    line + rest
}

/// The length of a string whose every backslash is `\\`, `\"` or `\uXXXX`.
fn escaped_length(text: &str) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    loop {
        at += match &bytes[at..] {
            [b'"', ..] => return Some(at),
            [b'\\', b'\\' | b'"', ..] => 2,
            [b'\\', b'u', digits @ ..] if digits.get(..4)?.iter().all(u8::is_ascii_hexdigit) => 6,
            [] | [b'\\', ..] => return None,
            _ => 1,
        };
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::keep_backslashes;

    fn value(toml: &str) -> String {
        keep_backslashes(toml).parse::<toml::Table>().unwrap()["key"].as_str().unwrap().to_owned()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_windows_path_reads_the_same_in_every_spelling(path in r"(C:|\\\\host)(\\[a-tü #.]{1,8}){1,4}\\?") {
            prop_assert_eq!(&value(&format!("key = \"{path}\" # \"C:\\x")), &path);
            prop_assert_eq!(&value(&format!("key = '{path}'")), &path);
            prop_assert_eq!(&value(&format!("key = \"{}\"", path.replace('\\', r"\\"))), &path);
        }

        #[test]
        fn text_without_backslashes_is_unchanged(text in "[^\\\\]{0,60}") {
            prop_assert_eq!(keep_backslashes(&text), text);
        }
    }
}
