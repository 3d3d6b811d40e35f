//! Files as other tools and older treebanks write them.

mod common;

use common::{Folder, columns, karaka, root};

const ARCS: &[usize] = &[1, 6, 7];
const PEACOCK: [&str; 2] = ["मोर 2 k1", "नाचा 0 main"];

/// `rows` has `|` for a tab and `;` for the end of a line.
fn table(rows: &str) -> String {
    rows.replace('|', "\t").replace(" ; ", "\n") + "\n"
}

fn converted(rows: &str) -> String {
    karaka("convert", table(rows)).ok()
}

fn in_sentence(rows: &str) -> String {
    format!("<Sentence id='7'> ; {rows} ; </Sentence>")
}

#[test]
fn ssf_is_read_in_its_older_forms() {
    let forms = [
        "1|((|NP|<drel=k1:5> ; 1.1|मोर|NN ; |)) ; 2|((|VGF|<name=5> ; 2.1|नाचा|VM ; |))",
        "1|((|NP|<name=4/drel=k1:5> ; 1.1|मोर|NN ; 1.2|))|| ; 2|((|VGF|<name=5> ; 2.1|नाचा|VM ; 2.2|))",
        "0|((|SSF ; 1|((|NP|<fs drel='k1:VGF'> ; 1.1|मोर|NN ; |)) ; 2|((|VGF|<fs name='VGF'> ; 2.1|नाचा|VM ; |)) ; |))",
        "1|मोर|NN|<fs drel='k1:V'> ; 2|नाचा|VM|<fs name='V'>",
    ];
    for rows in forms {
        assert_eq!(columns(&converted(&in_sentence(rows)), ARCS), PEACOCK, "{rows}");
        let thrice_with_no_element = converted(&format!("{rows} ; {rows} ;  ; {rows}"));
        assert_eq!(columns(&thrice_with_no_element, ARCS), PEACOCK.repeat(3), "{rows}");
    }
}

#[test]
fn a_nested_group_hangs_from_the_head_of_the_chunk_round_it() {
    let rows = "1|((|NP|<fs name='NP' drel='k1:VGF'> ; 1.1|((|NP|<fs name='NP2'> ; 1.1.1|वन|NN ; 1.1.2|का|PSP ; |)) ; \
        1.2|मोर|NN ; |)) ; 2|((|VGF|<fs name='VGF'> ; 2.1|नाचा|VM ; |))";
    let arcs = |rows: &str| columns(&converted(&in_sentence(rows)), ARCS);
    assert_eq!(arcs(rows), ["वन 3 nmod__adj", "का 1 lwg__psp", "मोर 4 k1", "नाचा 0 main"]);
    assert_eq!(arcs(&rows.replace("name='NP2'", "drel='r6:NP'"))[0], "वन 3 r6");
}

#[test]
fn commas_in_af_shift_nothing() {
    let rows = "1|आई|VM|<fs af='आ,v,f,sg,3,,या,yA,'> ; 2|1,200|QC|<fs af='1,200,num,any,pl,,,,'> ; 3|,|SYM|<fs af=',,punc,,,,,,'>";
    let conllu = converted(&in_sentence(rows));
    assert_eq!(columns(&conllu, &[2, 5]), ["आ gen=f|num=sg|pers=3|tam=yA|vib=या", "1,200 gen=any|num=pl", ", _"]);
    assert!(karaka("convert --output ssf", conllu).ok().contains("af='COMMA,punc,,,,,,'"));
}

#[test]
fn wx_is_telugu_to_a_telugu_model_and_convert_names_its_choice() {
    let ssf = table(&in_sentence("1|rAmu|NNP ; 2|AdAdu|VM ; 3|.|SYM|<fs af='&dot;,punc,,,,,,'>"));
    assert!(karaka("convert", &ssf).err.contains("WX is read as devanagari"));
    assert_eq!(columns(&karaka("convert --from-wx telugu", &ssf).ok(), &[1, 2]), ["రాము _", "ఆడాడు _", ". ."]);
    let parsed = karaka("parse --model models/telugu.karaka", &ssf);
    assert_eq!(parsed.err, "");
    assert_eq!(columns(&parsed.ok(), &[1, 2])[2], ". .");
}

#[test]
fn tables_are_read_by_their_names_or_their_width() {
    for rows in [
        "ID|FORM|LEMMA|UPOS|XPOS|FEATS|HEAD|DEPREL|DEPS|MISC ; 1|मोर|_|_|NN|_|2|k1|_|_ ; 2|नाचा|_|_|VM|_|0|main|_|_",
        "word|pos|label|head ;  ; मोर|NN|k1|2 ; नाचा|VM|main|0",
        "# global.columns = ID FORM XPOS HEAD DEPREL ; 1|मोर|NN|2|k1 ; 2|नाचा|VM|0|main",
        "1|मोर|_|_|NN|_|2|k1 ; 2|नाचा|_|_|VM|_|0|main",
        "1|मोर|||NN||2|k1|| ; 2|नाचा|||VM||0|main||",
    ] {
        let conllu = converted(rows);
        assert_eq!(conllu, table("1|मोर|_|_|NN|_|2|k1|_|_ ; 2|नाचा|_|_|VM|_|0|main|_|_ ; "), "{rows}");
    }
    for rows in ["1|मोर|NN ; 2|नाचा|VM", "मोर|NN ; नाचा|VM"] {
        assert_eq!(columns(&converted(rows), &[0, 1, 4]), ["1 मोर NN", "2 नाचा VM"]);
    }
    assert_eq!(columns(&converted("# global.columns = ID FORM NE ; 1|मीरा|PER ; 2|आई|*"), &[9]), ["NE=PER", "_"]);
}

#[test]
fn a_table_is_never_taken_for_prose_nor_a_numbered_line_for_a_table() {
    for rows in [
        "1|मोर|2|k1 ; 2|नाचा|0|main",
        "मोर|NN|B-NP ; नाचा|VM|B-VGF",
        "मेरी तालिका ; 1|मोर|NN ; 2|नाचा|VM",
        "ID,FORM,POS ; 1,मोर,NN ; 2,नाचा,VM",
    ] {
        karaka("parse", table(rows)).fails(1, "a first row such as");
    }
    assert_eq!(columns(&converted("1|मोर नाचा"), &[1]), ["1", "मोर", "नाचा"]);
}

#[test]
fn eval_names_what_is_wrong_with_the_gold() {
    let folder = Folder::new();
    folder.write("chunks.ssf", table("1|((|NP ; 1.1|वन|NN ; 1.2|में|PSP ; |)) ; 2|((|VGF ; 2.1|चलो|VM ; |))"));
    folder.write("tags.conll", table("1|मोर|NN ; 2|नाचा|VM"));
    folder.write("empty.tsv", "");
    for name in ["chunks.ssf", "tags.conll", "empty.tsv"] {
        folder.run(&format!("eval {name}")).fails(1, "the gold has no arcs");
    }
    folder.write("list.TSV", table("मोर नाचा।|मोर>नाचा:k1"));
    assert_eq!(folder.run("eval --json list.TSV").json()["right"], 100.0);
    folder.write("list.TSV", table("मोर नाचा।|मोर>नाचा:kl"));
    folder.run("eval list.TSV").fails(1, "line 1: `kl` is not a known label");
}

#[test]
fn raw_scoring_counts_an_unsplit_multiword_token_as_missed() {
    let folder = Folder::new();
    let rows = "1-2|त्याच्या|_|_|_|_|_|_|_|_ ; 1|तो|_|PRON|_|_|3|nmod:poss|_|_ ; 2|च्या|_|ADP|_|_|1|case|_|_ ; \
        3|शाळेत|_|NOUN|_|_|4|obl|_|_ ; 4|जा|_|VERB|_|_|0|root|_|_";
    std::fs::copy(root().join("models/marathi.karaka"), folder.0.path().join("marathi.karaka")).unwrap();
    for comment in ["", "# text = त्याच्या शाळेत जा ; "] {
        folder.write("gold.conllu", table(&format!("{comment}{rows}")));
        let report = folder.run("eval --raw --json --model marathi.karaka gold.conllu").json();
        // Two tokens match, of the gold's four and the parser's three.
        assert_eq!(report["tokens"].as_f64().unwrap().round(), 57.0);
    }
}

#[test]
fn wx_with_letters_that_it_lacks_reads_back() {
    let wx = karaka("parse --wx --output conllx", "साधु ने ॐ और सोऽहम् गाया।").ok();
    let forms = |text: &str| columns(&karaka("convert", text).ok(), &[1]).join(" ");
    assert!(wx.is_ascii());
    assert_eq!(forms(&wx), "साधु ने ॐ और सोऽहम् गाया ।");
    assert_eq!(forms(&wx.replace("{U+0950}", "ॐ")), forms(&wx));
}

fn texts(args: &str, text: &str) -> Vec<String> {
    karaka(args, text).ok().lines().filter_map(|line| line.strip_prefix("# text = ")).map(str::to_owned).collect()
}

#[test]
fn joining_lines_stops_at_the_next_item() {
    let found = texts("parse --join-lines", "4. मोर वन में\nनाचा\n5. कोयल बोली\n• बादल गरजे");
    assert_eq!(found, ["4. मोर वन में नाचा", "5. कोयल बोली", "• बादल गरजे"]);
}

#[test]
fn abbreviations_of_the_other_languages_end_no_sentence() {
    for (language, sentences) in [
        ("marathi", ["हा किल्ला इ.स. १६७० मध्ये बांधला.", "श्री. जोशी तिथे गेले."]),
        ("tamil", ["திரு. மு. ரவி பேசினார்.", "அவர் போனார்."]),
        ("telugu", ["డా. లక్ష్మి పాడారు.", "శ్రీ. రవి విన్నారు."]),
    ] {
        assert_eq!(texts(&format!("parse --model models/{language}.karaka"), &sentences.join(" ")), sentences);
    }
}

#[test]
fn damage_from_a_pdf_gets_a_notice() {
    for text in ["लड़क ी घर गई।", "मोर \u{fffd}दन भर नाचा।", "मोर ना(cid:31)ा।", "मोर Ǒदन भर नाचा।"]
    {
        assert!(karaka("parse", text).err.contains("damaged in copying"), "{text}");
    }
}

#[test]
fn text_with_no_end_is_refused_once_and_not_echoed() {
    for unit in ["क", "घर ", ","] {
        let text = format!("आओ।\n{}\nबैठो।", unit.repeat((3 << 19) / unit.len()));
        let run = karaka("parse", &text);
        assert_eq!((columns(&run.out, &[1]).join(" "), run.code), ("आओ ।".to_owned(), 1));
        assert_eq!(run.err, "karaka: standard input: line 2: no sentence ends within the limit of 1048576 bytes\n");
    }
    assert_eq!(texts("parse --skip-bad", &format!("{}\nबैठो।", "क".repeat(1 << 20))), ["बैठो।"]);
}

#[test]
fn ids_that_a_spreadsheet_made_decimal_are_refused() {
    let table = "1.0\tमोर\t_\t_\tNN\t_\t2\tk1\t_\t_\n2.0\tनाचा\t_\t_\tVM\t_\t0\tmain\t_\t_\n";
    karaka("convert --input conllu", table).fails(1, "line 1: expected token number 1, found `1.0`");
}

#[test]
fn a_list_of_arcs_scores_the_file_that_is_given_and_not_the_parser() {
    let folder = Folder::new();
    folder.write("arcs.tsv", "मोर नाचा। आओ।\tमोर>नाचा:k1 आओ>ROOT:main\n");
    let parsed = karaka("parse", "मोर नाचा। आओ।").ok();
    folder.write("changed", parsed.replace("\tk1\t", "\tk2\t"));
    assert_eq!(folder.run("eval arcs.tsv --system changed --json").json()["right"], 50.0);
    folder.write("other", parsed.replace("मोर", "चोर"));
    folder.run("eval arcs.tsv --system other").fails(1, "line 1: the system's file does not have this sentence next");
}
