//! Single parsers, and ensembles of them under each weighting (the thesis's Tables 4.1 to 4.3 and 5.1).

use anyhow::Result;

use super::Study;
use crate::eval::table::{row, table};
use crate::parse::ensemble::{Method, Weighting};
use crate::parse::transition::ParserName;
use crate::train::selection::Polls;

const MOST_MEMBERS: usize = 6;

fn single_parsers(study: &Study) -> Result<String> {
    let mut rows = Vec::new();
    for &name in ParserName::ALL.iter().filter(|&&name| name != ParserName::Constraint) {
        let settings = format!("parser={name} repair=off check-frames=false");
        let dev = study.score(&settings, &study.dev)?;
        let test = study.score(&settings, &study.test)?;
        let joint = study.score(&format!("{settings} strategy=joint"), &study.dev)?;
        rows.push(row(name, [dev.las, joint.las, test.las, test.uas, test.ls]));
    }
    Ok(table("Parser|Dev LAS|Dev LAS, joint strategy|Test LAS|Test UAS|Test LS", rows))
}

fn title(method: Method) -> &'static str {
    match method {
        Method::Vote => "Word-by-word voting (Table 4.3)",
        Method::Reparse => "Reparsing (Table 4.2)",
        Method::Summed => "Reparsing with summed votes",
        Method::Blend => "Blending",
    }
}

/// The test LAS of ensembles grown on dev, from two members up.
fn ensembles(method: Method, dev: &Polls, test: &Polls) -> String {
    let mut rows = Vec::new();
    for &weighting in Weighting::ALL {
        let mut figures = Vec::new();
        for (recipe, _) in &dev.grow(weighting, method, MOST_MEMBERS)[1..] {
            let [las, _, _] = test.scores(recipe);
            figures.push(las);
        }
        rows.push(row(weighting, figures));
    }
    table("Weighting|2 members|3|4|5|6", rows)
}

pub fn write(study: &Study) -> Result<String> {
    let mut text = String::from("# Parsers and ensembles\n\nGold tokens, predicted tags, no grammar rules.\n\n");
    text += "## Single parsers (Table 4.1)\n\n";
    text += &single_parsers(study)?;

    let mut dev = Polls::new(&study.parser.model, &study.dev);
    let mut test = Polls::new(&study.parser.model, &study.test);
    dev.weigh(&study.parser.tuning);
    test.weigh(&study.parser.tuning);
    text += &format!("The ten do not all give the same arc to {:.1}% of the test set's words.\n", test.disputed());
    text += "Below, each cell is the test LAS of the members that greedy selection chose on dev.\n";
    text += "The `pqe` rows are the counterpart of Table 5.1.\n\n";
    for &method in Method::ALL {
        text += &format!("## {}\n\n", title(method));
        text += &ensembles(method, &dev, &test);
    }
    Ok(text)
}
