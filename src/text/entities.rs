//! Characters that treebank files write by name, as in `&lt;` and `&dot;`.

const ENTITIES: [(&str, &str); 18] = [
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&#39;", "'"),
    ("&#40;", "("),
    ("&quot;", "\""),
    ("&apos;", "'"),
    ("&dot;", "."),
    ("&comma;", ","),
    ("&qus;", "?"),
    ("&exm;", "!"),
    ("&minus;", "-"),
    ("&bdquo;", "\""),
    ("&sq;", "'"),
    ("&dq;", "\""),
    ("&slash;", "/"),
    ("&colon;", ":"),
    ("&semi;", ";"),
    // This is replaced last, so that nothing is decoded twice.
    ("&amp;", "&"),
];

pub fn decode(text: &str) -> String {
    if !text.contains('&') {
        return text.to_owned();
    }
    ENTITIES.iter().fold(text.to_owned(), |text, (entity, character)| text.replace(entity, character))
}
