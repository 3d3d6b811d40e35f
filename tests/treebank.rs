//! Accuracy on the development sets, where the treebank is present. The test set is left for reported figures.

mod common;

use common::{Folder, karaka, pipe, shared};

#[test]
fn eval_agrees_with_the_reference_scorer_and_the_dev_scores_hold() {
    let Some((scorer, surface)) = shared("score.py").zip(shared("data/hdtb-surface")) else { return };
    for (set, least_las, most_miscalibration) in [("news-dev", 90.0, 1.5), ("stories-dev", 84.0, 7.0)] {
        let (folder, path) = (Folder::new(), surface.join(set).display().to_string());
        folder.run(&format!("parse {path}.txt -o parsed")).ok();
        let mut reference = std::process::Command::new("python3");
        let reference =
            pipe(reference.arg(&scorer).args([&format!("{path}.conllu"), "parsed"]).current_dir(folder.0.path()), b"")
                .json();
        let ours = folder.run(&format!("eval {path}.conllu --system parsed --json")).json();
        for (name, value) in reference.as_object().unwrap() {
            assert!(
                (ours[name].as_f64().unwrap() - value.as_f64().unwrap()).abs() < 0.011,
                "{set} {name}: {} against {value}",
                ours[name]
            );
        }
        let figure = |name: &str| reference[name].as_f64().unwrap();
        assert!(
            figure("las") >= least_las
                && figure("calibration_error") <= most_miscalibration
                && figure("not_trees") == 0.0,
            "{set}: {reference}"
        );
    }
}

#[test]
fn nulls_are_removed_as_the_reference_script_removes_them() {
    let Some(data) = shared("data") else { return };
    let report = karaka(
        &format!("eval --json {0}/hdtb-surface/stories-dev.conllu --system {0}/hdtb/stories-dev.conll", data.display()),
        "",
    )
    .json();
    assert_eq!([&report["las"], &report["lemma"]], [100.0, 100.0]);
}

#[test]
fn the_classroom_cases_and_the_ud_conversion_hold() {
    let Some((cases, ud)) = shared("cases/classroom.tsv").zip(shared("data/ud/hi_hdtb/v1-dev.conllu")) else { return };
    assert!(karaka(&format!("eval --json {}", cases.display()), "").json()["right"].as_f64().unwrap() >= 92.0);
    assert!(
        karaka(&format!("eval --json --fold --scheme ud {}", ud.display()), "").json()["las"].as_f64().unwrap() >= 88.0
    );
}
