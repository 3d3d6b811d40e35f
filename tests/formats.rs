//! Reading and writing files, as they are released and as editors save them.

mod common;

use common::{columns, fixture, karaka, pipe, python, shared};

const ARCS: &[usize] = &[1, 2, 4, 6, 7];

#[test]
fn conllu_round_trips_without_loss() {
    assert_eq!(karaka("convert", fixture("sample.conllu")).ok(), fixture("sample.conllu"));
}

#[test]
fn interchunk_ssf_gains_its_inner_arcs_and_keeps_its_header() {
    let conllu = karaka("convert", fixture("sample.ssf")).ok();
    assert_eq!(
        columns(&conllu, &[6, 7]).join(", "),
        "2 nmod__adj, 5 k1, 2 lwg__psp, 5 k2, 0 main, 5 lwg__vaux, 5 rsym"
    );
    assert!(conllu.contains("vib=0_ने") && conllu.contains("vib=या_था"));
    let ssf = karaka("convert --output ssf --chunks", &conllu).ok();
    assert!(ssf.starts_with("<document id=\"1\">\n<head>\n<title>नमूना</title>") && ssf.ends_with("</document>\n"));
    assert_eq!(karaka("convert --output conllx", ssf).ok(), karaka("convert --output conllx", conllu).ok());
}

#[test]
fn readers_invert_writers() {
    let awkward = ["'", "\"", "<fs>", "&amp;", ",", ":", "a b", "((", "))", "#", "_", "=", "k1:x", "|"];
    let mut rng = fastrand::Rng::with_seed(13);
    let generated = karaka("generate --count 150 --seed 5", "").ok();
    let spoil = |line: &str| {
        let mut row: Vec<_> = line.split('\t').collect();
        if row.len() == 10 && rng.u8(..6) == 0 {
            row[1] = awkward[rng.usize(..awkward.len())];
        }
        row.join("\t") + "\n"
    };
    let spoilt: String = generated.lines().map(spoil).collect();
    for output in ["conllu", "conllx", "ssf"] {
        let written = karaka(&format!("convert --output {output}"), &spoilt).ok();
        let read = karaka("convert", written).ok().replace("\tCOMMA\t", "\t,\t");
        assert_eq!(columns(&read, ARCS), columns(&spoilt, ARCS), "{output}");
    }
    let through_wx = karaka("convert", karaka("convert --output conllx --wx", &generated).ok()).ok();
    assert_eq!(columns(&through_wx, ARCS), columns(&generated, ARCS));
}

#[test]
fn files_as_saved_give_the_clean_files_result() {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    for (name, command) in [("sample.txt", "parse"), ("sample.conllu", "convert"), ("sample.ssf", "convert")] {
        let (clean, marked) = (fixture(name), format!("\u{feff}{}", fixture(name)));
        let expected = karaka(command, &clean).ok();
        let texts = [
            clean.replace('\n', "\r\n"),
            clean.replace('\n', "\r"),
            clean.replace('\n', "\r\r\n"),
            clean.trim_end().into(),
            format!("\n\n{}\n", clean.replace("\n\n", "\n \n\n")),
            marked.clone(),
        ];
        let encoded =
            [utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), utf16(&clean, u16::to_le_bytes)];
        for (index, variant) in texts.map(String::into_bytes).into_iter().chain(encoded).enumerate() {
            assert_eq!(karaka(command, variant).ok(), expected, "{name}, variant {index}");
        }
    }
    let conllx = karaka("convert --output conllx", fixture("sample.ssf")).ok();
    for clean in [fixture("sample.ssf"), conllx] {
        assert_eq!(karaka("convert", clean.replace('\t', "   ")).ok(), karaka("convert", clean).ok());
    }
}

#[test]
fn bytes_that_are_not_unicode_are_named_after_the_good_lines_are_parsed() {
    let run = karaka("parse", ["चलो।\n".as_bytes(), b"\xcf\xda\xcc\n"].concat());
    assert!(run.out.contains("चलो"));
    run.fails(1, "line 2: the bytes are not Unicode");
    karaka("parse", b"\x7fELF\0\0\x01\x02 binary file").fails(1, "binary");
}

#[test]
fn a_malformed_treebank_names_its_line_or_is_skipped_on_request() {
    let good = fixture("sample.conllu");
    for (from, to, message) in [
        ("\t1\tcase", "\tx\tcase", "line 7: HEAD is `x`"),
        ("\t1\tcase", "\t9\tcase", "line 7: HEAD is past"),
        ("\t4\tnsubj", "\t2\tnsubj", "line 6: the heads above `उस` form a cycle"),
        ("\tADP\tPSP", "", "line 7: expected 10 tab-separated columns, found 8"),
        ("\n3\t", "\n5\t", "line 8: expected token number 3"),
    ] {
        let bad = good.replacen(from, to, 1);
        karaka("convert", &bad).fails(1, &format!("standard input: {message}"));
        let skipping = karaka("convert --skip-bad", &bad);
        assert!(skipping.err.contains("skipped: 1"));
        assert_eq!(columns(&skipping.ok(), &[1]), ["चलो"]);
    }
    karaka("convert", fixture("sample.ssf").replace("k2:VGF", "k2:VGX")).fails(1, "line 12: the head `VGX`");
    karaka("convert", fixture("sample.ssf").replace("</Sentence>", ""))
        .fails(1, "line 6: this sentence is never closed");
}

#[test]
fn a_users_markup_stays_text_in_svg_and_tex() {
    let input = "1\t<script>&\\input{x}$\t_\t_\t_\t_\t0\t\"><g\t_\t_\n";
    for view in ["arcs", "tree"] {
        let svg = karaka(&format!("convert --output svg --view {view}"), input).ok();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let texts: Vec<_> =
            document.descendants().filter(|node| node.has_tag_name("text")).filter_map(|node| node.text()).collect();
        assert_eq!(texts, ["\"><g", "<script>&\\input{x}$"]);
    }
    assert!(
        karaka("convert --output tikz", input).ok().contains(r"{\char60}script{\char62}{\char38}{\char92}input\{x\}\$")
    );
}

#[test]
fn nulls_can_be_written_as_empty_nodes() {
    let rows =
        "1\tआया\t_\t_\tVM\t_\t2\tccof\t_\t_\n2\tNULL\t_\t_\tCC\t_\t0\tmain\t_\t_\n3\tगया\t_\t_\tVM\t_\t2\tccof\t_\t_\n";
    assert_eq!(
        columns(&karaka("convert --empty-nodes", rows).ok(), &[0, 6, 8]),
        ["1 0 1.1:ccof", "1.1 _ 0:main", "2 1 1.1:ccof"]
    );
}

#[test]
#[ignore = "needs the Python that `cargo xtask test` sets up"]
fn python_tools_read_our_output() {
    let mut reader = python();
    let script = "import sys, conllu, udapi\ntext = sys.stdin.read()\ndoc = udapi.Document()\ndoc.from_conllu_string(text)\n\
        print(sum(map(len, conllu.parse(text))), len(list(doc.nodes)))";
    let parsed = karaka("parse tests/data/sample.txt", "").ok();
    assert_eq!(pipe(reader.args(["-X", "utf8", "-c", script]), parsed.as_bytes()).ok().trim(), "19 19");
}

#[test]
#[ignore = "needs ../shared"]
fn the_eight_released_forms_agree_on_the_sentences_that_they_share() {
    let folder = shared("data/hdtb-formats");
    let read = |form: &str, flags: &str| -> std::collections::BTreeMap<_, _> {
        let conllu = karaka(&format!("convert --wx {flags} {}", folder.join(form).display()), "").ok();
        conllu.split_terminator("\n\n").map(|block| (columns(block, &[1]), columns(block, &[4, 6, 7]))).collect()
    };
    // The released inter-chunk CoNLL differs in two tags. Inter-chunk SSF has no arcs inside chunks, and the rules that supply them are not perfect.
    let mut report = String::new();
    for (form, flags) in [
        ("intrachunk-conll-wx", ""),
        ("intrachunk-ssf-utf", ""),
        ("intrachunk-ssf-wx", ""),
        ("interchunk-conll-utf", "--chunks"),
        ("interchunk-conll-wx", "--chunks"),
        ("interchunk-ssf-utf", ""),
        ("interchunk-ssf-wx", ""),
    ] {
        let reference = read("intrachunk-conll-utf", flags);
        let other = read(form, flags);
        let mut shared_sentences = 0;
        let mut differences = Vec::new();
        for (number, (words, arcs)) in (1..).zip(&reference) {
            let Some(other_arcs) = other.get(words) else { continue };
            shared_sentences += 1;
            let differing = (1..).zip(arcs.iter().zip(other_arcs)).filter(|(_, (a, b))| a != b);
            differences.extend(differing.map(|(id, _)| format!("{number}.{id}")));
        }
        report += &format!(
            "{form}: {shared_sentences} of {} sentences; differing words: [{}]\n",
            reference.len(),
            differences.join(" ")
        );
    }
    insta::assert_snapshot!("released_forms", report);
}
