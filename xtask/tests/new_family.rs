//! The generator, run in a copy of the workspace as a contributor would run it.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    process::Command,
};

const COPIED: [&str; 7] = [
    ".rustfmt.toml",
    "Cargo.lock",
    "Cargo.toml",
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "crates",
    "xtask",
];

/// A fresh copy of the workspace. Its place and its build directory last between runs, so only
/// the first run compiles everything.
struct Copy {
    root: PathBuf,
}

impl Copy {
    fn new(name: &str) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        if root.exists() {
            fs::remove_dir_all(&root).unwrap();
        }
        fs::create_dir_all(&root).unwrap();
        let original = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        COPIED.iter().for_each(|name| copy(&original.join(name), &root.join(name)));
        Self { root }
    }

    /// Runs cargo, unoptimised so that it builds quickly.
    fn cargo(&self, arguments: &str) -> Result<String, String> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.env("CARGO_TARGET_DIR", self.root.with_extension("target"));
        cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
        self.run(cargo.arg("--offline").args(arguments.split(' ')))
    }

    /// Runs the xtask that was built from the original, which knows no new plugin.
    fn original_xtask(&self, arguments: &[&str]) -> Result<String, String> {
        let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
        self.run(xtask.env("CARGO_MANIFEST_DIR", self.root.join("xtask")).args(arguments))
    }

    /// What the command printed, as an error if it failed.
    fn run(&self, command: &mut Command) -> Result<String, String> {
        let output = command.current_dir(&self.root).output().unwrap();
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        if output.status.success() { Ok(text) } else { Err(text) }
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.root.join(file)).unwrap()
    }
}

fn copy(from: &Path, to: &Path) {
    if from.is_file() {
        fs::copy(from, to).unwrap();
        // Cargo goes by these times.
        let modified = fs::metadata(from).unwrap().modified().unwrap();
        File::options().write(true).open(to).unwrap().set_modified(modified).unwrap();
    } else if !from.ends_with("target") && !from.ends_with("xtask/bench") {
        fs::create_dir(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            copy(&entry.path(), &to.join(entry.file_name()));
        }
    }
}

#[test]
fn a_new_plugin_builds_passes_lint_and_is_held_to_conformance() {
    const CONFORMANCE: &str = "run -q -p xtask -- conformance young-tableaux";
    const FAMILY: &str = "crates/combirank-young-tableaux/src/family.rs";
    let copy = Copy::new("new-family");
    copy.original_xtask(&["new-family", "young-tableaux"]).unwrap();
    assert_eq!(copy.read("crates/combirank-young-tableaux/LICENSE-MIT"), copy.read("LICENSE-MIT"));

    copy.cargo("fmt --check -p combirank-young-tableaux -p xtask").unwrap();
    copy.cargo("clippy -p combirank-young-tableaux --all-targets -- -D warnings").unwrap();
    copy.cargo("test -p combirank-young-tableaux").unwrap();
    let table = copy.cargo(CONFORMANCE).unwrap();
    assert!(
        table.lines().any(|row| row.starts_with("YoungTableaux") && row.ends_with("ok")),
        "{table}"
    );
    assert!(!table.contains("warning"), "{table}");

    let refusal = copy.original_xtask(&["conformance", "tuples"]).unwrap_err();
    assert!(refusal.contains("combirank-young-tableaux is left out"), "{refusal}");

    let broken = copy.read(FAMILY).replace("sum::<usize>()", "sum::<usize>().min(4)");
    fs::write(copy.root.join(FAMILY), broken).unwrap();
    let failure = copy.cargo(CONFORMANCE).unwrap_err();
    assert!(failure.contains("YoungTableaux at size 5: FAILED law `rank`"), "{failure}");
    assert!(failure.contains("rank:     5"), "{failure}");
}

#[test]
fn a_bad_request_is_refused_and_changes_nothing() {
    let copy = Copy::new("refusals");
    let state = || (copy.read("Cargo.toml"), copy.root.join("crates").read_dir().unwrap().count());
    let before = state();
    for (name, reason) in [
        ("", "not a name"),
        ("Trees", "not a name"),
        ("../trees", "not a name"),
        ("2-trees", "not a name"),
        ("two--trees", "not a name"),
        ("loop", "keyword"),
        ("cursor", "clash"),
        ("core", "exists already"),
        ("combirank-tuples", "exists already"),
    ] {
        let refusal = copy.original_xtask(&["new-family", name]).unwrap_err();
        assert!(refusal.contains(reason), "{name}: {refusal}");
    }
    fs::write(copy.root.join("xtask/src/conformance/plugins/mod.rs"), "").unwrap();
    assert!(copy.original_xtask(&["new-family", "trees"]).unwrap_err().contains("has no line"));
    assert_eq!(state(), before);

    let refusal = copy.original_xtask(&["conformance", "trees"]).unwrap_err();
    assert!(refusal.contains("no family matches `trees`"), "{refusal}");
}
