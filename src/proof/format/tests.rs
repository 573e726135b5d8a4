use rand::RngExt;

use super::*;
use crate::{
    proof::{self, verify_any},
    testing::{context, rng},
};

/// A step of each kind, for 2017 → 1009 → 241 → 59 → 29.
const FORMAT_4: &str = "[PRIMO - Primality Certificate]\nVersion=4.3.2 - LX64\nFormat=4\n\
    TestCount=4\n\n[Comments]\nPut here any comment...\n\n[Candidate]\nN=$7E1\nBinarySize=11\n\n\
    [1]\nS=$2\nQ=$A\n\n[2]\nS=$4\nW=$2E\nJ=$A\nT=$1\n\n[3]\nS=$4\nW=$6\nA=-$1\nB=$D\nT=$1\n\n[4]\nS=$2\nB=$2\n";

const FORMAT_3: &str = "[PRIMO - Primality Certificate]\nFormat=3\nTestCount=5\n\n[Candidate]\n\
    N$=7E1\n\n[1]\nType=2\nS$=2\nR$=3F1\nQ$=A\n\n[2]\nType=4\nS$=4\nR$=F1\nJ$=A\nT$=1\n\n\
    [3]\nType=3\nS$=4\nR$=3B\nA$=-1\nB$=D\nT$=1\n\n[4]\nType=1\nS$=2\nR$=1D\nB$=2\n\n[5]\nType=0\n";

/// As PARI/GP 2.15 prints `primecert(2^127-1)`.
const VECTOR: &str = "[[170141183460469231731687303715884105727, 6463158235835222539, \
    37711126033, 0, [123106756171564943260470175830543720431, \
    75271964349985580273014815876123588329]], [4511697245836234712605197733, -103300761668182, \
    206599692, 0, [2028653280926922362829473336, 351806756186690237552618680]], \
    [21837870144725762773, -277408667, 408201703, 0, [562706585515371056, \
    10173121340883365254]]]\n";

/// For each certificate, "prime", its flaw or the error.
fn outcomes(text: &str) -> Vec<String> {
    let describe = |verdict: Result<proof::Verdict>| match verdict.map(|verdict| verdict.flaw) {
        Ok(None) => "prime".into(),
        Ok(Some(flaw)) => flaw.to_string(),
        Err(error) => format!("error: {error}"),
    };
    proof::verify(text, &context()).map(describe).collect()
}

#[track_caller]
fn assert_error(text: &str, words: &str) {
    let last = outcomes(text).pop().unwrap();
    assert!(last.starts_with("error") && last.contains(words), "{last}");
}

#[test]
fn every_format_and_spelling_is_read() {
    let spellings = [
        FORMAT_4.into(),
        FORMAT_4.replace('$', "0x"),
        format!("\u{feff}\n{}", FORMAT_4.replace('\n', " \r\n")),
        format!("{FORMAT_4}\n[Signature]\n1=$7CC4\n2=$06BE"),
        FORMAT_3.into(),
        VECTOR.into(),
        VECTOR.replace(", ", ",\n\t"),
        VECTOR.replace(' ', "").replace('\n', ";"),
        "97".into(),
    ];
    for text in &spellings {
        assert_eq!(outcomes(text), ["prime"], "{text}");
    }
    assert_eq!(
        outcomes(&spellings.join("\n")),
        vec!["prime"; spellings.len()]
    );
}

#[test]
fn writing_and_reading_lose_nothing() {
    let first = |text: &str| read(text, 0).next().unwrap().unwrap();
    let certificate = first(FORMAT_4);
    assert_eq!(
        first(&CertificateFormat::Primo.write(&certificate)),
        certificate
    );
    for format in [CertificateFormat::Primo, CertificateFormat::Pari] {
        assert_eq!(outcomes(&format.write(&first(VECTOR))), ["prime"]);
    }
}

#[test]
fn a_stated_number_must_be_the_one_that_follows() {
    let wrong = "the next number is not the order divided by S";
    assert_eq!(
        outcomes(&FORMAT_3.replace("R$=1D", "R$=1F")),
        [format!("step 4: {wrong}")]
    );
    let moved = VECTOR.replace("21837870144725762773", "21837870144725762777");
    assert_eq!(outcomes(&moved), [format!("step 2: {wrong}")]);
}

#[test]
fn a_text_cut_anywhere_is_an_error() {
    let long_last_line = FORMAT_4.replace("B=$2\n", "B=$1A\n");
    for text in [&long_last_line, FORMAT_3, VECTOR] {
        assert_eq!(outcomes(text), ["prime"]);
        for end in 0..text.len() - 1 {
            assert_error(&text[..end], "");
        }
    }
}

#[test]
fn malformed_texts_are_named_with_their_line() {
    for (from, to, words) in [
        ("Format=4", "Format=5", "line 1: only formats 3 and 4"),
        ("TestCount=4", "TestCount=3", "beyond TestCount"),
        ("TestCount=4", "TestCount=5", "no section [5]"),
        ("[4]", "[2]", "section comes twice"),
        ("N=$7E1", "N=-$7E1", "negative"),
        ("N=$7E1", "N=$7E1\nN=$7E1", "line 11: this key comes twice"),
        ("N=$7E1", "N=7E1", "line 10: a number is malformed"),
        ("N=$7E1", "N=$7_E1", "malformed"),
        ("J=$A", "J=$A\nA=$1", "not of its kind"),
        ("J=$A", "", "no key A"),
        ("B=$2\n", "B=$2\nthe end\n", "neither"),
    ] {
        assert_error(&FORMAT_4.replacen(from, to, 1), words);
    }
    assert_error(&FORMAT_3.replace("Type=1", "Type=0"), "Type");
    assert_error(&VECTOR.replace("0, [", "0, 0, ["), "expected '['");
    assert_error("[[0, 0, 1, 0, [0, 0]]]", "N is 0");
    // PARI's other kind of certificate, and a list.
    assert_error("[1180591620717411303449, [2, 3]]", "neither");
    assert_error("97 101", "neither");
    assert_error(" \n", "no certificate");
}

#[test]
fn hostile_sizes_are_refused_before_any_arithmetic() {
    for count in ["8193", "99999999999999999999999"] {
        assert_error(
            &FORMAT_4.replace("TestCount=4", &format!("TestCount={count}")),
            "limit",
        );
    }
    assert_error(&FORMAT_4.replace("7E1", &"F".repeat(65_537)), "limit");
    assert_error(&"9".repeat(10_000_000), "limit");
    assert_error(&format!("[{}", "[7,0,1,0,[0,0]],".repeat(9000)), "limit");
    assert_error(&"[".repeat(1_000_000), "malformed");
    let sections: String = (5..9000).map(|number| format!("[{number}]\n")).collect();
    assert_error(&format!("{FORMAT_4}{sections}"), "limit");
}

/// Every cheap condition holds from over 140,000 bits down to a prime word, but the curves are false.
#[test]
fn a_forged_chain_of_huge_numbers_fails_at_its_small_end() {
    let (mut n, mut steps) = (BigUint::from(u64::MAX - 58), Vec::new());
    while n.bits() < 140_000 {
        let s = BigUint::from(6u8) << (n.bits() * 3 / 4);
        n = &n * &s - 1u8;
        steps.insert(0, format!("[{n:#x}, 0, {s:#x}, 1, [1, 1]]"));
    }
    let outcome = outcomes(&format!("[{}]", steps.join(","))).remove(0);
    assert!(
        outcome.starts_with(&format!("step {}:", steps.len())),
        "{outcome}"
    );
}

#[test]
fn the_splitter_agrees_with_the_whole_text_however_it_arrives() {
    let wrapped = VECTOR.replace(", ", ",\n");
    let text = [
        "\n97\n", &wrapped, FORMAT_4, FORMAT_3, VECTOR, FORMAT_4, "oops",
    ]
    .concat();
    for size in [1, 7, 1000, text.len()] {
        let (mut splitter, mut found, mut texts) = (Splitter::default(), Vec::new(), 0);
        let receive = &mut |text: &str, lines_before| {
            found.extend(read(text, lines_before).map(|read| read.map_err(|e| e.to_string())));
            texts += 1;
            Ok(())
        };
        for piece in text.as_bytes().chunks(size) {
            splitter.push(piece, receive).unwrap();
        }
        splitter.finish(receive).unwrap();
        let whole = read(&text, 0).map(|read| read.map_err(|e| e.to_string()));
        assert_eq!((found, texts), (whole.collect(), 5));
    }
}

#[test]
fn damaged_texts_never_panic_nor_prove_a_composite() {
    let mut rng = rng(1);
    for text in [FORMAT_4, FORMAT_3, VECTOR].iter().cycle().take(3000) {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..rng.random_range(1..4) {
            let [to, from] = [(); 2].map(|()| rng.random_range(0..bytes.len()));
            match rng.random_range(0..3) {
                0 => bytes[to] = bytes[from],
                1 => bytes.insert(to, bytes[from]),
                _ => drop(bytes.remove(to)),
            }
        }
        verify_any(&bytes);
    }
}
