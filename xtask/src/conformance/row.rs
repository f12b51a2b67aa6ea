//! One row of the table: a family type, checked at all of its sizes.

use std::{
    any,
    sync::{Arc, Mutex},
};

use combirank_conformance::{Check, Report, isolated};
use combirank_core::Error;
use rayon::prelude::*;

use super::{Checked, Depth, probes};

pub(super) struct Row {
    /// The type's path. Its name and its crate are read from that, so a row cannot misstate them.
    path: fn() -> &'static str,
    run: fn(Depth, u64) -> (Tally, Option<String>),
}

impl Row {
    pub(super) const fn of<F: Checked>() -> Self {
        Self { path: any::type_name::<F>, run: run::<F> }
    }

    pub(super) fn name(&self) -> &'static str {
        (self.path)().rsplit("::").next().unwrap_or_default()
    }

    pub(super) fn plugin(&self) -> String {
        (self.path)().split("::").next().unwrap_or_default().replace('_', "-")
    }

    /// What was checked, and the first failure.
    pub(super) fn run(&self, depth: Depth, seed: u64) -> (Tally, Option<String>) {
        let (tally, failure) = (self.run)(depth, seed);
        let idle = || (tally.listed.positions == 0).then(|| "has no reference list".to_owned());
        (tally, failure.or_else(idle).map(|failure| format!("{} {failure}", self.name())))
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub(super) listed: Amount,
    pub(super) probed: Amount,
    /// The probed positions that were compared with the paper's routines.
    pub(super) by_paper: u64,
    /// The length of the largest count.
    pub(super) max_bits: u64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Amount {
    pub(super) sizes: u64,
    pub(super) positions: u64,
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Listed,
    Swept,
    Large,
}

fn run<F: Checked>(depth: Depth, seed: u64) -> (Tally, Option<String>) {
    let sizes = [
        (Method::Listed, F::listed(depth)),
        (Method::Swept, F::swept(depth)),
        (Method::Large, F::large(depth)),
    ];
    let tally = Arc::new(Mutex::new(Tally::default()));
    let failure = sizes.into_iter().find_map(|(method, sizes)| {
        sizes.par_iter().with_max_len(1).find_map_first(|size| {
            let (owned, tally) = (size.clone(), tally.clone());
            let report = isolated(move || check::<F>(&owned, method, depth, seed, &tally));
            (!report.passed()).then(|| format!("at size {size:?}: {report}"))
        })
    });
    (*tally.lock().unwrap(), failure)
}

fn check<F: Checked>(
    size: &F::Size,
    method: Method,
    depth: Depth,
    seed: u64,
    tally: &Mutex<Tally>,
) -> Result<Report, Error> {
    let family = F::make(size)?;
    let bits = family.count().bits();
    let check = Check::new(&family).seed(seed);
    let (report, by_paper) = if method == Method::Listed {
        (check.reference(F::reference(size)).full_up_to(u64::MAX).run(), 0)
    } else {
        let rounds = (4096 / bits.max(1)).clamp(4, 12) as usize * depth.pick(1, 3);
        let probes = probes::find(&family, size, rounds, seed)?;
        let check = check.at(probes.ranks).known(probes.known).full_up_to(0);
        let check =
            if method == Method::Swept { check.window_length(2).random_windows(0) } else { check };
        (check.run(), probes.by_paper)
    };

    let tally = &mut *tally.lock().unwrap();
    let amount = if method == Method::Listed { &mut tally.listed } else { &mut tally.probed };
    amount.sizes += 1;
    amount.positions += report.positions();
    tally.by_paper += by_paper as u64;
    tally.max_bits = tally.max_bits.max(bits);
    Ok(report)
}
