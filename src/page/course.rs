//! Makes the page's course from the lessons in data/course, whose format docs/development.md gives.
//!
//! The page gets each question whole, so no change of model alters one unseen.

use std::fmt::Write;
use std::path::Path;

use fastrand::Rng;
use serde::Serialize;

use super::correction::{Correction, WordFix};
use super::refer::refer;
use super::view::Spec;
use crate::pipeline::Pin;
use crate::school::exercise::{self, Item, Kind};
use crate::school::term::Term;
use crate::tree::Sentence;
use crate::{Options, Parser};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// A sentence with its tree, as a worked example or with a question.
#[derive(Default, Serialize)]
struct Step {
    /// A sentence that comes before this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    before: Option<String>,
    text: String,
    forms: Vec<String>,
    arcs: Vec<(usize, String)>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    show: Vec<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    ud: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    given: Option<Term>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<Term>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    items: Vec<Item>,
    #[serde(skip)]
    tree: Sentence,
    #[serde(skip)]
    correction: Correction,
}

#[derive(Serialize)]
struct Lesson {
    title: Term,
    origin: &'static str,
    text: Vec<Term>,
    worked: Vec<Step>,
    practice: Vec<Step>,
}

fn spaced(forms: &[String]) -> String {
    let tight =
        ["।", ",", "?", "!", ";"].iter().fold(forms.join(" "), |text, mark| text.replace(&format!(" {mark}"), mark));
    tight.replace(" - ", "-").replace("“ ", "“").replace(" ”", "”")
}

impl Step {
    /// `words` are `form/head/label`, each with `/TAG` where the tagger errs.
    fn read(words: &str, parser: &Parser) -> Self {
        let mut correction = Correction::default();
        for (id, word) in (1..).zip(words.split(' ')) {
            let fields: Vec<_> = word.split('/').collect();
            let [form, head, label, ref tag @ ..] = fields[..] else { panic!("`{word}` is not form/head/label") };
            correction.forms.push(form.to_owned());
            correction.pins.push(Pin { id, head: head.parse().unwrap(), label: label.to_owned() });
            correction.words.extend(tag.iter().map(|&tag| WordFix {
                id,
                xpos: Some(tag.into()),
                ..WordFix::default()
            }));
        }
        let forms = correction.forms.clone();
        let arcs: Vec<_> = correction.pins.iter().map(|pin| (pin.head, pin.label.clone())).collect();
        let spec = Spec { text: spaced(&forms), correction };
        let tree = spec.view(parser, &Options::default()).unwrap().shown;
        let kept = tree.tokens.iter().map(|token| (token.head.unwrap(), token.label.clone()));
        assert!(kept.eq(arcs.iter().cloned()), "this is no tree: {words}");
        Self { text: spec.text, correction: spec.correction, forms, arcs, tree, ..Self::default() }
    }

    fn id(&self, form: &str) -> usize {
        1 + self.forms.iter().position(|other| other == form).unwrap_or_else(|| panic!("no {form} in {}", self.text))
    }

    /// Asks what a pronoun stands for, among the nouns of the passage, if the program's answer is the expected one.
    fn ask_referent(&mut self, parser: &Parser, pronoun: &str, expected: &str) -> Result<(), String> {
        let before = self.before.iter().map(|text| Spec { text: text.clone(), correction: Correction::default() });
        let specs: Vec<_> =
            before.chain([Spec { text: self.text.clone(), correction: self.correction.clone() }]).collect();
        let found = refer(parser, &specs, &Options::default(), self.id(pronoun)).unwrap().ok_or("no pronoun")?;
        let answer = found.name.ok_or("nothing")?;
        if answer != expected {
            return Err(answer);
        }
        let mut options = [found.rivals, vec![answer.clone()]].concat();
        let passage: String = specs.iter().map(|spec| spec.text.as_str()).collect();
        options.sort_by_key(|option| passage.find(option.as_str()));
        let (words, terms) = (vec![self.id(pronoun)], vec![pronoun.to_owned()]);
        self.items = vec![Item { kind: Kind::Referent, words, terms, options, answer, reason: String::new() }];
        Ok(())
    }

    /// Takes the exercise about `target`, if the program's answer is the one that the lesson expects.
    fn ask(&mut self, kind: Kind, target: &str, expected: &str, taught: &[String]) -> Result<(), String> {
        let mut rng = Rng::with_seed(crc32fast::hash(self.text.as_bytes()).into());
        let is_own = |label: &str| kind == Kind::Build && self.arcs.iter().any(|arc| arc.1 == label);
        let is_offered = |option: &str| {
            !matches!(kind, Kind::Relation | Kind::Build)
                || is_own(option)
                || taught.iter().any(|label| label == option)
        };
        let all = exercise::candidates_offering(&self.tree, kind, is_offered, &mut rng)
            .into_iter()
            .map(|candidate| candidate.item);
        let is_wanted = |item: &Item| match kind {
            _ if target == "-" => true,
            Kind::Phrase => item.terms[0] == target,
            _ => item.words[0] == self.id(target),
        };
        let items: Vec<_> = all.filter(is_wanted).collect();
        let item = items.first().ok_or("nothing")?;
        let found = match kind {
            Kind::Build => "-",
            Kind::Question => &item.terms[0],
            Kind::Head => item.answer.split(' ').next().unwrap_or_default(),
            _ => &item.answer,
        };
        if found != expected {
            return Err(found.to_owned());
        }
        self.items = items;
        Ok(())
    }
}

/// `taught` are the labels met so far, which alone are offered as wrong.
fn read_lesson(source: &str, parser: &Parser, taught: &mut Vec<String>, faults: &mut Vec<String>) -> Lesson {
    taught.extend(
        source.lines().filter_map(|line| line.strip_prefix("ask\trelation\t")?.rsplit('\t').next()).map(str::to_owned),
    );
    let mut title = None;
    let mut text = Vec::new();
    let mut steps: Vec<Step> = Vec::new();
    for line in source.lines().filter(|line| !line.is_empty()) {
        let fields: Vec<_> = line.split('\t').collect();
        match (&fields[..], steps.last_mut()) {
            (["title", en, hi], None) => title = Some(Term::new(en, hi)),
            (["text", en, hi], None) => text.push(Term::new(en, hi)),
            (["tree", words], _) => steps.push(Step::read(words, parser)),
            (["show", forms], Some(step)) => step.show = forms.split(' ').map(|form| step.id(form)).collect(),
            (["before", text], Some(step)) => step.before = Some((*text).to_owned()),
            (["beside", "ud"], Some(step)) => step.ud = true,
            (["given", en, hi], Some(step)) => step.given = Some(Term::new(en, hi)),
            (["note" | "why", en, hi], Some(step)) => step.note = Some(Term::new(en, hi)),
            (["ask", kind, target, expected], Some(step)) => {
                let asked = match kind.parse().unwrap() {
                    Kind::Referent => step.ask_referent(parser, target, expected),
                    kind => step.ask(kind, target, expected, taught),
                };
                if let Err(found) = asked {
                    faults.push(format!("{}  {line}  gives {found}", step.text));
                }
            }
            _ => panic!("this line is out of place: {line}"),
        }
    }
    let (worked, practice) = steps.into_iter().partition(|step| !step.show.is_empty());
    Lesson { title: title.expect("a lesson has a title"), origin: "model-labelled", text, worked, practice }
}

/// Every question as a class is shown it, with a star on the answer.
fn transcript(course: &[Lesson]) -> String {
    let mut text = String::new();
    for lesson in course {
        writeln!(text, "\n# {}", lesson.title.en).unwrap();
        for step in &lesson.practice {
            let terms: Vec<_> = step.items.iter().flat_map(|item| item.terms.clone()).collect();
            let item = &step.items[0];
            let starred = |option: &String| if *option == item.answer { format!("*{option}") } else { option.clone() };
            let options: Vec<_> = item.options.iter().filter(|_| item.kind != Kind::Build).map(starred).collect();
            writeln!(text, "{}\n    {} [{}] {}", step.text, item.kind, terms.join(" | "), options.join(" / ")).unwrap();
        }
    }
    text
}

/// Read each line of the snapshot that changes before accepting it.
#[test]
fn the_pages_course_is_that_of_the_lessons_and_its_questions_were_read() {
    let folder = std::fs::read_dir(Path::new(ROOT).join("data/course")).unwrap();
    let mut paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let parser = Parser::hindi();
    // Every pupil has heard of the six karakas.
    let mut taught = ["k1", "k2", "k3", "k4", "k5", "k7p"].map(str::to_owned).to_vec();
    let mut faults = Vec::new();
    let read = |path| read_lesson(&std::fs::read_to_string(path).unwrap(), &parser, &mut taught, &mut faults);
    let course: Vec<_> = paths.iter().map(read).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    assert!(course.len() >= 20);
    assert!(course.iter().all(|lesson| !lesson.worked.is_empty() && lesson.practice.len() >= 12));
    insta::assert_snapshot!("questions", transcript(&course));

    let lines: Vec<_> = course.iter().map(|lesson| serde_json::to_string(lesson).unwrap()).collect();
    let generated = format!("[\n{}\n]\n", lines.join(",\n"));
    let path = Path::new(ROOT).join("www/content/course.json");
    if std::env::var_os("KARAKA_WRITE").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(
        std::fs::read_to_string(&path).unwrap() == generated,
        "course.json is out of date; run `cargo xtask course`"
    );
}
