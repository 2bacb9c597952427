//! Writes the seeds and the dictionary as a target starts, which is before libFuzzer reads them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use b2_protocol::model::Type;
use b2_protocol::{ErrorCode, Operation};

/// Pieces of JSON, YAML, URLs and headers, between spaces.
const SYNTAX: &str = r#"\" \\ \n \u0000 \u001b \u009b \u202e \ud800 \ud83d\ude00 é 😀 % %2F %00 %C3%A9 %FF + ~1
    null true false -0 0.5 1e400 2147483648 9223372036854775808 18446744073709551615 bytes= unverified:
    /file/ /b2api/v1/ ?Authorization= Basic Retry-After Content-Encoding Transfer-Encoding Location
    <html &a *a <<: !!binary ${ $it. $SECRET"#;

/// Adds the seeds to the target's corpus. `words` join those of the spec in the dictionary.
pub fn prepare(target: &str, seeds: impl IntoIterator<Item = impl AsRef<[u8]>>, words: &[&str]) {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus");
    fs::create_dir_all(corpus.join(target)).unwrap();
    for (index, seed) in seeds.into_iter().enumerate() {
        fs::write(corpus.join(target).join(format!("seed-{index}")), seed).unwrap();
    }
    let quoted = |word: &str| {
        format!("\"{}\"\n", String::from_iter(word.bytes().map(|byte| format!("\\x{byte:02x}"))))
    };
    let words = spec_words().into_iter().chain(SYNTAX.split_whitespace()).chain(words.to_vec());
    fs::write(corpus.join("words.dict"), String::from_iter(words.map(quoted))).unwrap();
}

/// The names of operations, errors, fields, headers and enum values.
pub(crate) fn spec_words() -> BTreeSet<&'static str> {
    let mut words = BTreeSet::from_iter(ErrorCode::KNOWN.iter().map(ErrorCode::as_str));
    for operation in Operation::ALL {
        words.insert(operation.name());
        add_words(Type::Object(operation.model().request), &mut words);
        add_words(Type::Object(operation.model().response), &mut words);
    }
    words
}

fn add_words(ty: Type, words: &mut BTreeSet<&'static str>) {
    match ty {
        Type::Text | Type::Bool | Type::Integer { .. } | Type::Map => {}
        Type::List(item) => add_words(*item, words),
        Type::Named(named) => words.extend(named.entries.iter().map(|entry| entry.key)),
        Type::Enum(known) => words.extend(known.values.iter().map(|(text, _)| text)),
        Type::Object(shape) => {
            words.extend(shape.headers.iter().map(|header| header.name.trim_end_matches('*')));
            words.extend(shape.forbidden_headers.iter().flat_map(|(_, names)| *names));
            for field in shape.fields {
                words.insert(field.name);
                add_words(field.ty, words);
            }
        }
    }
}
