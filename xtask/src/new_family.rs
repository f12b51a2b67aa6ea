//! `cargo xtask new-family`: writes a plugin crate, and enters it in conformance.

use std::{fs, io, path::Path};

use anyhow::{Context, Result, ensure};
use heck::{ToSnakeCase, ToUpperCamelCase};

use crate::workspace::Workspace;

/// Each new file, and its template.
const FILES: [(&str, &str); 7] = [
    ("crates/{{crate}}/Cargo.toml", include_str!("../templates/Cargo.toml.in")),
    ("crates/{{crate}}/README.md", include_str!("../templates/README.md.in")),
    ("crates/{{crate}}/src/lib.rs", include_str!("../templates/lib.rs.in")),
    ("crates/{{crate}}/src/family.rs", include_str!("../templates/family.rs.in")),
    ("crates/{{crate}}/src/step.rs", include_str!("../templates/step.rs.in")),
    ("crates/{{crate}}/tests/laws.rs", include_str!("../templates/laws.rs.in")),
    ("xtask/src/conformance/plugins/{{module}}.rs", include_str!("../templates/row.rs.in")),
];

/// No module can have one of these names.
const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// The facade exports a new type beside these.
const CORE_EXPORTS: &str = include_str!("../../crates/combirank-core/src/lib.rs");

const LICENCES: [&str; 2] = ["LICENSE-APACHE", "LICENSE-MIT"];

/// A line to add to a list in a file that exists. The list's lines contain `marker`.
struct Entry {
    file: &'static str,
    marker: &'static str,
    line: &'static str,
}

const PLUGINS: &str = "xtask/src/conformance/plugins/mod.rs";
const ENTRIES: [Entry; 4] = [
    Entry {
        file: "Cargo.toml",
        marker: "path = \"crates/combirank-",
        line: "{{crate}} = { path = \"crates/{{crate}}\", version = \"{{version}}\" }",
    },
    Entry { file: "xtask/Cargo.toml", marker: "combirank-", line: "{{crate}}.workspace = true" },
    Entry { file: PLUGINS, marker: "mod ", line: "mod {{module}};" },
    Entry { file: PLUGINS, marker: "::rows,", line: "    {{module}}::rows," },
];

const NEXT_STEPS: &str = "\
Wrote crates/{{crate}}, and its row in xtask/src/conformance/plugins/{{module}}.rs. Try:

    cargo test -p {{crate}}
    cargo xtask conformance {{name}}

Then:
1. Replace the placeholder objects in the crate, and their reference list in the row.
2. Re-export {{CamelName}} from crates/combirank, and pin its order in that crate's tests.
3. Add it to crates/combirank-cli, crates/combirank-python and docs/families.md.";

pub(crate) fn run(workspace: &Workspace, name: &str) -> Result<()> {
    let name = Name::new(name)?;
    let path = |template: &str| workspace.root.join(name.fill(template));
    let directory = path("crates/{{crate}}");
    for taken in FILES.iter().map(|(file, _)| path(file)).chain([directory.clone()]).rev() {
        ensure!(!taken.exists(), "{} exists already", taken.display());
    }

    // Every text is ready before the first is written, so that a refusal changes nothing.
    let mut texts: Vec<_> = FILES.iter().map(|&(file, text)| (file, name.fill(text))).collect();
    for Entry { file, marker, line } in ENTRIES {
        let text = match texts.iter().position(|&(edited, _)| edited == file) {
            Some(index) => texts.remove(index).1,
            None => {
                fs::read_to_string(path(file)).with_context(|| format!("cannot read {file}"))?
            }
        };
        let text = with_entry(&text, marker, &name.fill(line));
        texts.push((file, text.with_context(|| format!("{file} has no line with `{marker}`"))?));
    }
    for (file, text) in texts {
        write(&path(file), &text).with_context(|| format!("cannot write {}", name.fill(file)))?;
    }
    for licence in LICENCES {
        link(&directory, licence).with_context(|| format!("cannot link {licence}"))?;
    }

    // The name decides the order of imports, and where lines break.
    let package = name.fill("{{crate}}");
    let formatted = workspace.cargo().args(["fmt", "-p", "xtask", "-p", &package]).status();
    if !formatted.is_ok_and(|status| status.success()) {
        eprintln!("warning: `cargo fmt` failed, so the new files may need formatting");
    }
    println!("{}", name.fill(NEXT_STEPS));
    Ok(())
}

/// The name of a kind of object, fit to name a crate, a module and a type.
struct Name<'a>(&'a str);

impl<'a> Name<'a> {
    fn new(name: &'a str) -> Result<Self> {
        let name = name.strip_prefix("combirank-").unwrap_or(name);
        let is_word = |word: &str| {
            !word.is_empty() && word.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'))
        };
        ensure!(
            name.starts_with(char::is_lowercase) && name.split('-').all(is_word),
            "`{name}` is not a name: use lower-case words with hyphens, such as young-tableaux"
        );
        let is_keyword = KEYWORDS.split_whitespace().any(|keyword| keyword == name);
        ensure!(!is_keyword, "`{name}` is a Rust keyword; try the plural");

        let type_name = name.to_upper_camel_case();
        let sources = FILES.iter().filter(|(file, _)| file.ends_with(".rs"));
        let sources = sources.map(|&(_, text)| text).chain([CORE_EXPORTS]);
        let code = sources.flat_map(str::lines).filter(|line| !line.contains("//"));
        let mut words = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric()));
        ensure!(
            !words.any(|word| word == type_name),
            "`{type_name}` would clash with a name that plugins use; try the plural"
        );
        Ok(Self(name))
    }

    fn fill(&self, template: &str) -> String {
        template
            .replace("{{crate}}", "combirank-{{name}}")
            .replace("{{name}}", self.0)
            .replace("{{words}}", &self.0.replace('-', " "))
            .replace("{{module}}", &self.0.to_snake_case())
            .replace("{{CamelName}}", &self.0.to_upper_camel_case())
            .replace("{{version}}", env!("CARGO_PKG_VERSION"))
    }
}

/// `text` with `entry` in its alphabetical place among the lines that contain `marker`.
fn with_entry(text: &str, marker: &str, entry: &str) -> Option<String> {
    let mut lines: Vec<&str> = text.lines().collect();
    let first = lines.iter().position(|line| line.contains(marker))?;
    let before = lines.iter().rposition(|&line| line.contains(marker) && line < entry);
    lines.insert(before.map_or(first, |before| before + 1), entry);
    Some(lines.join("\n") + "\n")
}

fn write(path: &Path, text: &str) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(path, text)
}

/// Makes the root's `file` appear in a crate's `directory`.
fn link(directory: &Path, file: &str) -> io::Result<()> {
    let original = Path::new("../..").join(file);
    #[cfg(unix)]
    return std::os::unix::fs::symlink(original, directory.join(file));
    #[cfg(not(unix))]
    return fs::copy(directory.join(original), directory.join(file)).map(drop);
}
