use std::{fs, num::NonZeroUsize, path::PathBuf};

use tempfile::{TempDir, tempdir};

use super::*;
use crate::{
    Error, Factorization, Stop,
    factor::{
        FactorMethod::{Auto, Ecm, Pp1, Siqs},
        FactorOptions, factor,
        stages::Bounds,
        tests::{Recorder, by, product_of},
    },
    testing,
};

/// A semiprime just long enough for its sieve to be saved.
fn sieved_number() -> (BigUint, Factorization) {
    product_of(1, &[84, 85])
}

fn saving(folder: &TempDir, options: FactorOptions, shard: Option<&str>) -> FactorOptions {
    FactorOptions {
        state: Some(folder.path().into()),
        shard: shard.map(|shard| shard.parse().unwrap()),
        ..options
    }
}

fn files(folder: &TempDir) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

/// The lines of one kind in all files, cut after `fields` fields, in order.
fn lines(folder: &TempDir, kind: &str, fields: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for file in files(folder) {
        let text = String::from_utf8_lossy(&fs::read(file).unwrap()).into_owned();
        let of_kind = text.lines().filter(|line| line.starts_with(kind));
        lines
            .extend(of_kind.map(|line| line.split(' ').take(fields).collect::<Vec<_>>().join(" ")));
    }
    lines.sort();
    lines
}

fn all_different(lines: &[String]) -> bool {
    lines.windows(2).all(|pair| pair[0] != pair[1])
}

fn is_exhausted(found: &Factorization) -> bool {
    matches!(found.unsplit(), Some((_, Stop::Exhausted)))
}

/// A folder with one file of a header, three attempts and a factor of 15·77.
fn small_folder() -> (TempDir, BigUint, PathBuf) {
    let (folder, n, cx) = (
        tempdir().unwrap(),
        BigUint::from(1155u32),
        testing::context(),
    );
    let journal = Journal::open(folder.path(), &n, None, &cx).unwrap();
    for batch in 0..3 {
        let (bounds, count) = (Bounds { b1: 10, b2: 20 }, 8);
        journal
            .save_attempt(
                &n,
                Attempt::Curves {
                    bounds,
                    batch,
                    count,
                },
            )
            .unwrap();
    }
    journal.save_divisors(&[77u8.into()], &cx).unwrap();
    let file = files(&folder).remove(0);
    (folder, n, file)
}

/// The attempts and the divisor on record for n, and the notices that reading gave.
fn reopen(folder: &TempDir, n: &BigUint) -> Result<(usize, Option<BigUint>, Vec<String>)> {
    let (recorder, cx) = Recorder::with_context();
    let journal = Journal::open(folder.path(), n, None, &cx)?;
    let notices = recorder.notices.lock().unwrap().clone();
    Ok((
        journal.attempts_on(n, &cx).len(),
        journal.divisor_of(n, &cx),
        notices,
    ))
}

#[test]
fn a_file_cut_at_any_byte_loses_only_the_torn_record() {
    let (folder, n, file) = small_folder();
    let whole = fs::read(&file).unwrap();
    for length in 0..=whole.len() {
        fs::write(&file, &whole[..length]).unwrap();
        let complete = whole[..length].iter().filter(|&&b| b == b'\n').count();
        let divisor = (complete == 5).then(|| 77u8.into());
        let expected = (complete.saturating_sub(1).min(3), divisor, Vec::new());
        assert_eq!(reopen(&folder, &n).unwrap(), expected);
    }
}

#[test]
fn damage_at_any_byte_is_reported_and_skipped() {
    let (folder, n, file) = small_folder();
    let whole = fs::read(&file).unwrap();
    for index in 0..whole.len() - 1 {
        let mut damaged = whole.clone();
        damaged[index] ^= 0x81;
        fs::write(&file, damaged).unwrap();
        let (attempts, divisor, notices) = reopen(&folder, &n).unwrap();
        assert!(notices.len() == 1 && notices[0].contains("damaged"));
        // A lost newline takes two records with it.
        let lost = 4 - attempts - usize::from(divisor.is_some());
        assert!(lost <= 1 + usize::from(whole[index] == b'\n'));
    }
}

#[test]
fn a_factor_that_does_not_divide_is_damage() {
    let (folder, n, file) = small_folder();
    let false_factors = [0u8, 14].map(|d| Record::Factor(d.into()).to_line());
    fs::write(file, false_factors.concat()).unwrap();
    let (_, divisor, notices) = reopen(&folder, &n).unwrap();
    assert!(divisor.is_none() && notices[0].ends_with("line 1 and 1 more"));
}

#[test]
fn a_newer_version_is_refused() {
    let (folder, n, file) = small_folder();
    fs::write(file, "numth-state 3 anything\n").unwrap();
    let message = reopen(&folder, &n).unwrap_err().to_string();
    assert!(message.contains("format 3 is newer"), "{message}");
}

#[test]
fn the_files_of_another_number_are_left_alone() {
    let (folder, _, file) = small_folder();
    let (other, saved) = (BigUint::from(77u32 * 13), fs::read(&file).unwrap());
    let clash = folder.path().join(record::name_prefix(&other) + "copy");
    fs::write(&clash, &saved).unwrap();
    assert_eq!(reopen(&folder, &other).unwrap(), (0, None, Vec::new()));
    assert!(files(&folder).iter().all(|f| fs::read(f).unwrap() == saved));
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error() {
    let (folder, _, file) = small_folder();
    let options = FactorOptions {
        state: Some(file),
        ..by(Auto)
    };
    let outcome = factor(&sieved_number().0, &options, &testing::context());
    assert!(matches!(outcome, Err(Error::Io { .. })) && files(&folder).len() == 1);
    assert!(outcome.unwrap_err().to_string().contains("not a directory"));
}

#[test]
fn curves_are_resumed_and_shared_out() {
    let (folder, cx) = (tempdir().unwrap(), testing::context());
    let (n, _) = product_of(2, &[150, 151]);
    let run = |curves, shard| {
        let options = FactorOptions {
            b1: Some(300),
            curves: Some(curves),
            ..by(Ecm)
        };
        assert!(is_exhausted(
            &factor(&n, &saving(&folder, options, shard), &cx).unwrap()
        ));
        let batches = lines(&folder, "curves", 5);
        assert!(all_different(&batches));
        batches.len()
    };
    assert_eq!(run(16, None), 2);
    assert_eq!(run(16, None), 2);
    assert_eq!(run(88, Some("1/3")), 5);
    assert_eq!(run(88, Some("3/3")), 8);
    assert_eq!(run(88, None), 11);
}

#[test]
fn a_file_of_version_1_counts_under_a_higher_default_b2() {
    let (folder, cx) = (tempdir().unwrap(), testing::context());
    let (n, _) = product_of(2, &[150, 151]);
    let line = |text: String| format!("{text} {:08x}\n", crc32fast::hash(text.as_bytes()));
    let header = line(format!("numth-state 1 {n:#x} 1/1"));
    let curves = line(format!("curves {n:#x} 43000000 3010000000 0 8"));
    let name = record::name_prefix(&n) + "1of1-0.numth";
    fs::write(folder.path().join(name), header + &curves).unwrap();
    let options = FactorOptions {
        b1: Some(43_000_000),
        curves: Some(8),
        ..by(Ecm)
    };
    assert!(is_exhausted(
        &factor(&n, &saving(&folder, options, None), &cx).unwrap()
    ));
    assert_eq!(lines(&folder, "curves", 1).len(), 1);
}

#[test]
fn p_plus_1_is_saved_in_a_new_folder_and_not_repeated() {
    let (parent, (n, _)) = (tempdir().unwrap(), product_of(2, &[150, 151]));
    let state = Some(parent.path().join("new/folder"));
    let options = FactorOptions {
        b1: Some(300),
        state,
        ..by(Pp1)
    };
    let runs = [(); 2].map(|()| {
        let (recorder, cx) = Recorder::with_context();
        assert!(is_exhausted(&factor(&n, &options, &cx).unwrap()));
        let methods = recorder.methods.lock().unwrap();
        methods
            .iter()
            .filter(|method| method.starts_with("P+1"))
            .count()
    });
    assert_eq!(runs, [1, 0]);
}

#[test]
fn a_finished_number_is_read_back_without_a_search_or_a_new_file() {
    let folder = tempdir().unwrap();
    let (n, expected) = product_of(3, &[40, 45, 200]);
    let options = saving(&folder, by(Auto), None);
    assert_eq!(factor(&n, &options, &testing::context()).unwrap(), expected);
    let (recorder, cx) = Recorder::with_context();
    assert_eq!(factor(&n, &options, &cx).unwrap(), expected);
    let methods = recorder.methods.lock().unwrap();
    assert!(!methods.iter().any(|method| method.starts_with("ECM")));
    assert_eq!(files(&folder).len(), 1);
}

#[test]
fn separate_shards_stop_at_their_share_and_a_plain_run_finishes() {
    let (n, expected) = sieved_number();
    let merged = tempdir().unwrap();
    // Shard 2 is lost.
    let contexts: Vec<_> = testing::contexts().collect();
    for (shard, cx) in ["1/4", "3/4", "4/4"]
        .into_iter()
        .zip(contexts.iter().cycle())
    {
        let folder = tempdir().unwrap();
        let options = saving(&folder, by(Siqs), Some(shard));
        assert!(is_exhausted(&factor(&n, &options, cx).unwrap()));
        for file in files(&folder) {
            fs::copy(&file, merged.path().join(file.file_name().unwrap())).unwrap();
        }
    }
    let by_shards = lines(&merged, "unit", 4).len() as f64;
    let found = factor(&n, &saving(&merged, by(Siqs), None), &contexts[0]).unwrap();
    let units = lines(&merged, "unit", 4);
    assert!(found == expected && all_different(&units));
    let share = by_shards / units.len() as f64;
    assert!((0.6..0.95).contains(&share), "{share}");
}

#[test]
fn the_last_shard_in_a_shared_folder_finishes() {
    let (folder, cx) = (tempdir().unwrap(), testing::context());
    let (n, expected) = sieved_number();
    let run = |shard| factor(&n, &saving(&folder, by(Auto), Some(shard)), &cx).unwrap();
    assert!(is_exhausted(&run("2/3")) && is_exhausted(&run("1/3")));
    assert_eq!(run("3/3"), expected);
    assert_eq!(run("1/3"), expected);
}

#[test]
fn a_false_relation_is_reported_and_skipped() {
    let folder = tempdir().unwrap();
    let (n, expected) = sieved_number();
    let cx = testing::context().with_threads(NonZeroUsize::MIN);
    factor(&n, &saving(&folder, by(Siqs), Some("1/2")), &cx).unwrap();
    let file = files(&folder).remove(0);
    let text = fs::read(&file).unwrap();
    let second_line = text.split(|&byte| byte == b'\n').nth(1).unwrap();
    let Some(Record::Unit { key, .. }) = Record::parse(second_line) else {
        panic!("the second line is a unit");
    };
    let relations = b" 0x1234:2,3,5 0x1: 7 0x5:0,1,4294967295";
    let forged = Record::Unit {
        key,
        number: 1,
        relations,
    }
    .to_line();
    fs::write(&file, [text, forged].concat()).unwrap();

    let (recorder, cx) = Recorder::with_context();
    assert_eq!(
        factor(&n, &saving(&folder, by(Siqs), None), &cx).unwrap(),
        expected
    );
    let notices = recorder.notices.lock().unwrap();
    assert!(notices.len() == 1 && notices[0].contains("false relation"));
}
