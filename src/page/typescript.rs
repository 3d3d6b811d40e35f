//! Keeps the page's TypeScript types equal to the Rust ones.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

use super::request::{Answer, Request};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/www/engine/requests.d.ts");
const HEADER: &str = "// Generated from src/page/request.rs by `cargo xtask types`. Do not edit.\n";

/// Each declaration that the visited types need, by name.
struct Declarations(Config, BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let is_declared = T::output_path().is_some();
        if !is_declared || self.1.contains_key(&T::ident(&self.0)) {
            return;
        }
        let declaration = format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.0));
        self.1.insert(T::ident(&self.0), declaration);
        T::visit_dependencies(self);
    }
}

#[test]
fn the_pages_types_are_those_of_the_requests() {
    let mut declarations = Declarations(Config::default(), BTreeMap::new());
    declarations.visit::<Request>();
    declarations.visit::<Answer>();
    declarations.visit::<crate::Options>();

    let generated = HEADER.to_owned() + &declarations.1.into_values().collect::<String>();
    if std::env::var_os("KARAKA_WRITE").is_some() {
        std::fs::write(PATH, &generated).unwrap();
    }
    assert!(std::fs::read_to_string(PATH).unwrap() == generated, "{PATH} is out of date; run `cargo xtask types`");
}
