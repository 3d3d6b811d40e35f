//! The command line's behaviour as a program: streams, limits and exit codes.

mod common;

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use common::{Folder, HINDI, columns, command, fixture, karaka, root};

#[test]
fn parse_prints_the_fixed_columns_and_matches_the_library() {
    let conllu = karaka("parse", "वह आया।").ok();
    assert_eq!(conllu, HINDI.conllu("वह आया।", &Default::default()).unwrap());
    assert!(conllu.starts_with("# sent_id = 1\n# text = वह आया।\n"));
    let keys = |misc: &String| {
        misc.split('|').map(|pair| pair.split('=').next().unwrap().to_owned()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(keys(&columns(&conllu, &[9])[1]), "Confusion HeadConfusion LabelConfusion SpaceAfter ChunkId ChunkType");
    assert_eq!(karaka("parse --output json", "वह आया।").json()[0]["tokens"][1]["label"], "main");
}

#[test]
fn empty_input_gives_empty_output() {
    for output in ["conllu", "conllx", "ssf", "json", "svg", "tikz"] {
        assert_eq!(karaka(&format!("parse --output {output}"), " \n").ok(), "");
    }
}

#[test]
fn input_formats_decide_where_sentences_end() {
    let sentences = |flags: &str, text: &str| karaka(&format!("parse {flags}"), text).ok().matches("# text").count();
    assert_eq!([sentences("", "आओ। बैठो।"), sentences("--input lines", "आओ। बैठो।")], [2, 1]);
    assert_eq!([sentences("", "वह घर\nगया।\n"), sentences("--join-lines", "वह घर\nगया।\n")], [2, 1]);
    assert_eq!(sentences("", "15 अगस्त 1947 को भारत के 33 करोड़ लोग जागे"), 1);
    let wx = karaka("convert --output conllx --wx tests/data/sample.ssf", "").ok();
    assert_eq!(columns(&karaka("parse", wx).ok(), &[1, 7])[1], "ladZakI k1");
    let nonsense = fixture("sample.conllu").replace("\t1\tcase", "\tx\tcase");
    assert_eq!(columns(&karaka("parse --input conllu", nonsense).ok(), &[1])[..4], ["उसने", "उस", "ने", "नई दिल्ली"]);
}

#[test]
fn an_overlong_sentence_is_refused_and_the_others_are_parsed() {
    let run = karaka("parse", format!("आओ।\n{}\n{}\nबैठो।", "राम ".repeat(301), "घर ".repeat(300)));
    assert_eq!(columns(&run.out, &[1]).len(), 304);
    run.fails(1, "line 2: not parsed: the sentence has 301 tokens; the limit is 300");
}

#[test]
fn output_is_the_same_on_any_number_of_threads_and_on_one_endless_line() {
    let lines: String = (0..5000).map(|count| format!("मेरे सबसे प्यारे पड़ोसी ने {count} आम खाए।\n")).collect();
    let expected = karaka("parse --parser graph --threads 1", &lines).ok();
    assert!(karaka("parse --parser graph --threads 3", lines.replace('\n', " ")).ok() == expected);
}

#[test]
fn a_line_is_answered_before_the_input_ends_and_a_closed_pipe_is_quiet() {
    let mut child =
        command(root(), "parse").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut input, mut first) = (child.stdin.take().unwrap(), String::new());
    writeln!(input, "वह आया।").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut first).unwrap();
    assert_eq!(first, "# sent_id = 1\n");
    writeln!(input, "वह गया।").unwrap();
    drop(input);
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn usage_data_and_file_errors_have_their_own_exit_codes() {
    karaka("parse --parser best", "").fails(2, "stack-lazy");
    karaka("parse --weighting best", "").fails(2, "label-las");
    karaka("parse --threads 0", "").fails(2, "--threads");
    karaka("parse --model Cargo.toml", "").fails(1, "Cargo.toml: this is not a Karaka model");
    karaka("convert --scheme paninian tests/data/sample.conllu", "").fails(1, "this is a UD tree");
    karaka("eval tests/data/sample.conllu", "").fails(1, "see --scheme");
    karaka("stats tests/data/sample.txt", "").fails(1, "plain text, not a treebank");
    karaka("parse missing.txt", "").fails(3, "missing.txt");
}

#[test]
fn a_failed_run_leaves_the_output_file_as_it_was() {
    let folder = Folder::new();
    folder.write("out", "precious");
    folder.write("bad.txt", ["चलो।\n".as_bytes(), b"\xff\n"].concat());
    folder.run("parse bad.txt -o out").fails(1, "bad.txt: line 2");
    assert_eq!(folder.read("out"), b"precious");
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 2);
}

#[test]
fn eval_scores_a_second_annotation() {
    let folder = Folder::new();
    folder.write("gold", fixture("sample.conllu"));
    folder
        .write("other", fixture("sample.conllu").replace("\t4\tobj", "\t4\tnsubj").replace("\t6\tpunct", "\t4\tpunct"));
    let report = folder.run("eval gold --system other --json").json();
    assert_eq!(["uas", "ls", "las", "kappa"].map(|name| report[name].as_f64().unwrap()), [88.89, 88.89, 77.78, 86.76]);
    assert_eq!(report["confusions"], serde_json::json!([["obj", "nsubj", 1]]));
    assert_eq!(report["morphology"]["lemma"], serde_json::json!([100.0, null]), "no model, so no unknown words");
}

#[test]
fn stats_name_the_construction_behind_a_crossing() {
    let rows = "1\tलड़का\t_\t_\tNN\t_\t2\tk1\t_\t_\n2\tआया\t_\t_\tVM\t_\t0\tmain\t_\t_\n3\tगाता\t_\t_\tVM\t_\t1\tnmod__relc\t_\t_\n";
    assert_eq!(karaka("stats --json", rows).json()["constructions"], serde_json::json!({"extraposed-relative": 1}));
}

#[test]
fn rank_puts_the_doubtful_first_and_self_label_keeps_the_trusted() {
    let text = "वह आया।\nसे को लाल कि में भी ने गया तो\n";
    assert!(karaka("rank --top 1", text).ok().contains("# text = से को"));
    let trusted = karaka("self-label", text).ok();
    assert!(trusted.contains("model-labelled") && columns(&trusted, &[1]) == ["वह", "आया", "।"]);
    let heads = columns(&karaka("self-label --arcs", "राम ने कल बाज़ार में एक बड़ा आम खाया से को लाल कि।").ok(), &[6]);
    assert!(heads[1] == "1" && heads.contains(&"_".to_owned()));
}

#[test]
fn explain_gives_a_trace_and_a_frame() {
    let working = karaka("explain --parser arc-eager आओ", "").json();
    assert_eq!(working["trace"]["decisions"][0]["action"], "right-arc");
    assert_eq!(working["trace"]["states"][1]["stack"], serde_json::json!([0, 1]));
    assert_eq!(working["frames"][0]["slots"][0]["label"], "k1");
}

#[test]
fn completions_know_the_parsers() {
    assert!(karaka("completions bash", "").ok().contains("covington-projective"));
}

#[test]
fn a_users_own_error_and_notice_comments_survive_a_parse_and_mean_nothing_to_it() {
    let comments = "# sent_id = 1\n# error = the tag is wrong\n# notice = ask about this\n";
    let file = format!("{comments}1\tआओ\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
    let run = karaka("parse", &file);
    assert_eq!(run.err, "");
    let parsed = run.ok();
    assert!(parsed.starts_with(comments), "{parsed}");
    assert_eq!(columns(&parsed, &[6, 7]), ["0 main"]);
    let sentence = &karaka("parse --output json", &file).json()[0];
    assert!(sentence["error"].is_null() && sentence["notice"].is_null());
}

#[test]
fn parsing_twice_does_not_repeat_a_notice() {
    let once = karaka("parse", "raam ne seb khaayaa").ok();
    assert_eq!(once.matches("# notice").count(), 1);
    assert_eq!(karaka("parse", &once).ok(), once);
}
