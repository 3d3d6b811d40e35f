//! The shape of `src/`: the table in docs/architecture.md lists it, in the order that imports may follow.

mod common;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use common::root;

const MOST_MODULES: usize = 16;

fn read(path: &Path) -> String {
    std::fs::read_to_string(root().join(path)).unwrap()
}

/// The top-level modules, as the architecture's table orders them.
fn documented_modules() -> Vec<String> {
    let module = |row: &str| Some(row.strip_prefix("| `src/")?.split(['/', '.', '`']).next()?.to_owned());
    read(Path::new("docs/architecture.md")).lines().filter_map(module).collect()
}

fn source_files(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| source_files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// The top-level module that a file belongs to, and how many modules lie between it and the crate's root.
fn place(file: &Path) -> (String, usize) {
    let inside = file.strip_prefix(root().join("src")).unwrap().with_extension("");
    let names: Vec<_> = inside.iter().map(|name| name.to_str().unwrap()).filter(|&name| name != "mod").collect();
    (names[0].to_owned(), names.len())
}

/// The module that defines a name which the crate's root holds or exports.
fn home(name: &str) -> &str {
    match name {
        "Error" => "error",
        "Confusion" => "tree",
        "Sentence" | "Token" => "formats",
        "Parser" | "Options" => "pipeline",
        module => module,
    }
}

/// The top-level modules that code `depth` modules below the root names. Its comments and unit tests do not count.
fn imports(code: &str, depth: usize) -> BTreeSet<String> {
    let product = code.split("#[cfg(test)]\nmod tests").next().unwrap();
    let lines: Vec<_> = product.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let code = lines.join("\n").replace(&"super::".repeat(depth), "crate::");
    let mut found = BTreeSet::new();
    for path in code.split("crate::").skip(1) {
        let listed =
            path.strip_prefix('{').map_or(vec![path], |group| group.split(';').next().unwrap().split(',').collect());
        for item in listed {
            let name = item.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
            found.insert(home(name).to_owned());
        }
    }
    found
}

#[test]
fn the_architectures_table_is_the_listing_of_src() {
    let documented = documented_modules();
    let mut present: BTreeSet<_> = source_files(&root().join("src")).iter().map(|file| place(file).0).collect();
    present.retain(|name| name != "lib" && name != "main");
    assert_eq!(present, documented.iter().cloned().collect());
    assert!(documented.len() <= MOST_MODULES);
}

#[test]
fn each_module_imports_only_from_those_above_it_and_says_its_job() {
    let order = documented_modules();
    for file in
        source_files(&root().join("src")).iter().filter(|file| file.extension().is_some_and(|kind| kind == "rs"))
    {
        let code = read(file);
        assert!(code.starts_with("//! "), "{} has no opening comment", file.display());
        if file.ends_with("tests.rs") {
            continue;
        }
        let (module, depth) = place(file);
        let Some(rank) = order.iter().position(|name| *name == module) else { continue };
        let below: Vec<_> = imports(&code, depth).into_iter().filter(|name| order[rank + 1..].contains(name)).collect();
        assert!(below.is_empty(), "{} imports {below:?}", file.display());
    }
}

#[test]
fn imports_are_seen_however_they_are_spelt() {
    let code = "use crate::{Options, text::wx};\n// crate::cli\nfn f() { super::super::train::g(crate::tree::X) }";
    assert_eq!(imports(code, 2), ["pipeline", "text", "train", "tree"].map(String::from).into());
}
