//! Times a program, and prints a row of the table.

use std::process::Command;
use std::time::Instant;

use petschaft_tests::{Office, Run};

#[derive(Clone, Copy)]
pub struct Cost {
    wall: f64,
    cpu: f64,
    megabytes: f64,
}

/// Runs `command`, which must succeed, under GNU time.
pub fn cost(office: &Office, command: &Command, input: &str) -> Cost {
    let mut timed = office.command("time");
    timed.args(["-o", "cost", "-f", "%U %S %M"]).arg(command.get_program()).args(command.get_args());
    Run::of(&mut Command::new("sync"), "").expect(0);
    let started = Instant::now();
    Run::of(&mut timed, input).expect(0);
    let wall = started.elapsed().as_secs_f64();
    let figures: Vec<f64> =
        String::from_utf8_lossy(&office.read("cost")).split_whitespace().map(|one| one.parse().unwrap()).collect();
    Cost { wall, cpu: figures[0] + figures[1], megabytes: figures[2] * 1024.0 / 1e6 }
}

/// Prints the run with the median wall time.
pub fn row(case: &str, who: &str, runs: usize, mut run: impl FnMut() -> Cost) {
    let mut costs: Vec<Cost> = (0..runs).map(|_| run()).collect();
    costs.sort_by(|one, other| one.wall.total_cmp(&other.wall));
    let Cost { wall, cpu, megabytes } = costs[runs / 2];
    println!("| {case} | {who} | {wall:.2} | {cpu:.2} | {megabytes:.0} |");
}
