//! The manual's commands run, and its links lead somewhere.

mod common;

use std::path::{Path, PathBuf};

use common::{Folder, root};

fn pages() -> Vec<PathBuf> {
    let docs = root().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|kind| kind == "md"));
    pages.chain(["README.md", "models/README.md"].map(|path| root().join(path))).collect()
}

/// The lines of a page's `sh` blocks, leaving out any block that needs more than the command.
fn commands(page: &str) -> Vec<&str> {
    let blocks = page.split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next());
    let is_ours = |line: &str| line.starts_with("karaka ") || line.starts_with("echo ");
    blocks.filter(|block| block.lines().all(is_ours)).flat_map(str::lines).collect()
}

#[test]
#[cfg(unix)]
fn every_command_of_ours_runs_in_the_order_of_its_page() {
    let binaries = Path::new(env!("CARGO_BIN_EXE_karaka")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let mut count = 0;
    for page in pages() {
        let folder = Folder::new();
        std::os::unix::fs::symlink(root().join("tests"), folder.0.path().join("tests")).unwrap();
        for line in commands(&std::fs::read_to_string(&page).unwrap()) {
            let mut shell = std::process::Command::new("sh");
            let run = common::pipe(shell.args(["-c", line]).env("PATH", &path).current_dir(folder.0.path()), b"");
            assert_eq!(run.code, 0, "{}: {line}\n{}", page.display(), run.err);
            count += 1;
        }
    }
    assert!(count > 20);
}

fn anchors(page: &str) -> Vec<String> {
    let slug = |heading: &str| {
        let kept = heading.trim_start_matches('#').trim().chars().filter(|&c| c.is_alphanumeric() || " -".contains(c));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    page.lines().filter(|line| line.starts_with('#')).map(slug).collect()
}

#[test]
fn every_link_within_the_project_has_its_file_and_its_heading() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_anchor = || anchors(&std::fs::read_to_string(&target).unwrap()).iter().any(|own| own == anchor);
            assert!(target.exists() && (anchor.is_empty() || has_anchor()), "{}: {link}", page.display());
        }
    }
}

#[test]
fn the_teachers_guide_has_the_same_parts_in_both_languages() {
    let shape = |name: &str| {
        let text = std::fs::read_to_string(root().join("docs").join(name)).unwrap();
        let part = |part: &str| (part.split("\n\n").count(), part.matches("\n|").count());
        text.split("\n## ").map(part).collect::<Vec<_>>()
    };
    assert_eq!(shape("teachers.md"), shape("teachers-hi.md"));
}
