//! Tables 4.1 to 4.3 and 5.1.

use anyhow::Result;

use super::Study;
use crate::eval::table::{row, table};
use crate::parse::ensemble::{Method, Weighting};
use crate::parse::transition::ParserName;
use crate::train::selection::Polls;

pub fn write(study: &Study) -> Result<String> {
    let mut text = String::from(
        "# Parsers and ensembles\n\nGold tokens, predicted tags, no grammar rules.\n\n## Single parsers (Table 4.1)\n\n",
    );
    let mut rows = Vec::new();
    for &name in ParserName::ALL.iter().filter(|&&name| name != ParserName::Constraint) {
        let settings = format!("parser={name} repair=off check-frames=false");
        let (dev, test) = (study.score(&settings, &study.dev)?, study.score(&settings, &study.test)?);
        rows.push(row(
            name,
            [dev.las, study.score(&format!("{settings} strategy=joint"), &study.dev)?.las, test.las, test.uas, test.ls],
        ));
    }
    text += &table("Parser|Dev LAS|Dev LAS, joint strategy|Test LAS|Test UAS|Test LS", rows);
    let [mut dev, mut test] = [&study.dev, &study.test].map(|gold| Polls::new(&study.parser.model, gold));
    [&mut dev, &mut test].into_iter().for_each(|polls| polls.weigh(&study.parser.tuning));
    text += "Below, each cell is the test LAS of the members that greedy selection chose on dev.\nThe `pqe` rows are the counterpart of Table 5.1.\n\n";
    let titles =
        ["Word-by-word voting (Table 4.3)", "Reparsing (Table 4.2)", "Reparsing with summed votes", "Blending"];
    for (&method, title) in Method::ALL.iter().zip(titles) {
        let grown = |&weighting: &Weighting| {
            row(weighting, dev.grow(weighting, method, 6)[1..].iter().map(|(recipe, _)| test.scores(recipe)[0]))
        };
        text += &format!("## {title}\n\n{}", table("Weighting|2 members|3|4|5|6", Weighting::ALL.iter().map(grown)));
    }
    Ok(text)
}
