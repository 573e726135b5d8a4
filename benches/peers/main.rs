//! Times numth beside its peers: whole processes, on one core, on the same input.
//!
//! `cargo bench` prints the table of docs/performance.md and writes its chart under `target/tmp`.
//! `cargo bench -- WORD...` runs only the workloads whose names have one of the words in them.

mod chart;
mod inputs;
mod workloads;

use std::{
    env,
    fs::{self, File},
    path::Path,
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use workloads::{Check, Workload};

const NUMTH: &str = env!("CARGO_BIN_EXE_numth");

/// A command is run again, up to five times, until it has used this much time.
const PATIENCE: Duration = Duration::from_secs(2);

/// One workload's outcome.
struct Row {
    name: &'static str,
    peer: &'static str,
    peer_time: Duration,
    /// How many times faster than the peer each kernel was.
    ratios: Vec<f64>,
}

fn main() -> Result<()> {
    let words: Vec<String> = env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("peers");
    fs::create_dir_all(&folder)?;
    env::set_current_dir(&folder)?;
    fs::write("gmp.c", include_str!("gmp.c"))?;
    let built = Command::new("cc")
        .args(["-O2", "gmp.c", "-o", "gmp", "-lgmp"])
        .status();
    ensure!(
        built.is_ok_and(|status| status.success()),
        "cc and GMP's headers are needed"
    );

    let kernels = kernels();
    println!(
        "| Workload | Fastest peer | Its time | {} |",
        kernels.join(" | ")
    );
    println!("|---|---|--:|{}", "--:|".repeat(kernels.len()));
    let mut rows: Vec<Row> = Vec::new();
    for workload in workloads::all() {
        if words.is_empty() || words.iter().any(|word| workload.name.contains(word)) {
            let row = race(&workload, &kernels).context(workload.name)?;
            let ratios: Vec<String> = row
                .ratios
                .iter()
                .map(|ratio| format!("{ratio:.1}×"))
                .collect();
            let (seconds, ratios) = (row.peer_time.as_secs_f64(), ratios.join(" | "));
            println!(
                "| {} | {} | {seconds:.2} s | {ratios} |",
                row.name, row.peer
            );
            rows.push(row);
        }
    }
    fs::write("performance.svg", chart::draw(&rows, &kernels))?;
    eprintln!("chart: {}", folder.join("performance.svg").display());
    Ok(())
}

/// The kernels that this CPU has.
fn kernels() -> Vec<&'static str> {
    let runs = |kernel: &&str| {
        let version = Command::new(NUMTH)
            .arg("-V")
            .env("NUMTH_KERNEL", kernel)
            .output();
        version.is_ok_and(|output| output.status.success())
    };
    let all = ["avx512", "avx512f", "avx2", "portable"];
    all.into_iter().filter(runs).collect()
}

fn race(workload: &Workload, kernels: &[&str]) -> Result<Row> {
    fs::write("input", (workload.input)(&mut inputs::Inputs::new())?)?;
    let mut peers: Vec<(Duration, &str)> = Vec::new();
    for (peer, script) in &workload.peers {
        peers.push((best_time(script, "", workload.check).context(*peer)?, peer));
    }
    let (peer_time, peer) = peers.into_iter().min().context("no peer")?;
    fs::rename("output", "expected")?;

    let mut ratios: Vec<f64> = Vec::new();
    for kernel in kernels {
        let time = best_time(&workload.ours, kernel, workload.check)?;
        ensure!(is_right(workload.check)?, "a wrong answer on {kernel}");
        ratios.push(peer_time.div_duration_f64(time));
    }
    Ok(Row {
        name: workload.name,
        peer,
        peer_time,
        ratios,
    })
}

/// The first run leaves its answers in `output`; later ones discard them, and so spare the disk.
fn best_time(script: &str, kernel: &str, check: Check) -> Result<Duration> {
    let runs = if matches!(check, Check::Primes | Check::Keys) {
        1
    } else {
        5
    };
    let mut times = vec![time(script, kernel, File::create("output")?.into())?];
    while times.len() < runs && times.iter().sum::<Duration>() < PATIENCE {
        times.push(time(script, kernel, Stdio::null())?);
    }
    times.into_iter().min().context("no run")
}

fn time(script: &str, kernel: &str, output: Stdio) -> Result<Duration> {
    let mut command = Command::new("taskset");
    command.args(["-c", "0", "bash", "-c", script]);
    command.env("numth", NUMTH).env("NUMTH_KERNEL", kernel);
    command.stdin(File::open("input")?).stdout(output);
    let start = Instant::now();
    ensure!(command.status()?.success(), "failed: {script}");
    Ok(start.elapsed())
}

fn is_right(check: Check) -> Result<bool> {
    let script = match check {
        Check::SameAsPeer => "cmp -s output expected",
        Check::Primes => "test -s output && ./gmp isprime < output | cmp -s - output",
        Check::Keys => "openssl rsa -in output -check -noout > /dev/null",
        Check::Certificates => {
            r#"gp -q -s 1G <<< 'quit([c[1][1] | c <- readvec("output"), primecertisvalid(c)] != readvec("input"))'"#
        }
        Check::Factors => {
            "cut -d: -f2 output > primes && ./gmp isprime < primes | cmp -s - <(grep -o '[0-9]*' primes) \
             && $numth mul --lines < primes | cmp -s - input"
        }
    };
    let status = Command::new("bash")
        .args(["-c", script])
        .env("numth", NUMTH)
        .status()?;
    Ok(status.success())
}
