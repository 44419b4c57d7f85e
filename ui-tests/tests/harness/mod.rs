//! Each file in `mistakes` must fail to compile, with a message that has the words on its first line.
//!
//! The checked-in messages are compared only under the compiler that wrote them. Any other words
//! things differently, so there only the names are checked. `TRYBUILD=overwrite` renews them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::FEATURES;

const SNAPSHOT_COMPILER: &str = "rustc 1.95.";

const OWN_HIDDEN: [&str; 8] =
    ["counting", "Counted", "Degree", "PastTheLimit", "Multiplies<", "Divides<", "__private", "`Plain`"];
const TYPENUM: [&str; 4] = ["PInt", "NInt", "UInt", "typenum"];

fn mistakes() -> Vec<PathBuf> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/mistakes")).unwrap();
    folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|ending| ending == "rs"))
        .collect()
}

fn snapshot(mistake: &Path) -> String {
    fs::read_to_string(mistake.with_extension("stderr")).unwrap().replace("\r\n", "\n")
}

fn assert_readable(mistake: &Path, message: &str) {
    let source = fs::read_to_string(mistake).unwrap();
    let names =
        source.lines().next().and_then(|line| line.strip_prefix("// names: ")).expect("a first line with the names");
    // Leave out the quoted source, where the names would be found anyway.
    let is_source = |line: &&str| line.split('|').next().is_some_and(|margin| margin.trim().parse::<u32>().is_ok());
    let prose: String = message.lines().filter(|line| !is_source(line)).collect();
    for name in names.split(' ') {
        assert!(prose.contains(name), "{} does not mention {name}:\n{message}", mistake.display());
    }
    for hidden in OWN_HIDDEN.iter().chain(&TYPENUM) {
        assert!(!message.contains(hidden), "{} shows {hidden}:\n{message}", mistake.display());
    }
}

fn rustc(argument: &str) -> String {
    String::from_utf8(
        Command::new(option_env!("RUSTC").unwrap_or("rustc")).args(argument.split(' ')).output().unwrap().stdout,
    )
    .unwrap()
}

#[test]
fn mistakes_do_not_compile() {
    // With the library's source installed, rustc quotes from it.
    let has_source = Path::new(rustc("--print sysroot").trim()).join("lib/rustlib/src").exists();
    if rustc("--version").starts_with(SNAPSHOT_COMPILER) && !has_source && std::env::var_os("UI_NAMES_ONLY").is_none() {
        trybuild::TestCases::new().compile_fail("tests/mistakes/*.rs");
    } else {
        check_names_only();
    }
}

fn check_names_only() {
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join(env!("CARGO_PKG_NAME"));
    let library =
        Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().find(|folder| folder.join("Cargo.lock").exists()).unwrap();
    let mut manifest = format!(
        "[workspace]\n[package]\nname = 'mistakes'\nedition = '2024'\n[dependencies]\nmeasures = {{ package = 'named-units', path = {library:?}, features = {FEATURES:?} }}\n"
    );
    let name = |mistake: &Path| mistake.file_stem().unwrap().to_string_lossy().into_owned();
    manifest
        .extend(mistakes().iter().map(|mistake| format!("[[bin]]\nname = '{}'\npath = {mistake:?}\n", name(mistake))));
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::copy(library.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();
    for mistake in mistakes() {
        let arguments =
            ["check", "--quiet", "--offline", "--color=never", "--target-dir=target", "--bin", &name(&mistake)];
        let output = Command::new(env!("CARGO")).args(arguments).current_dir(&project).output().unwrap();
        assert!(!output.status.success(), "{} compiles", mistake.display());
        assert_readable(&mistake, &String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
fn every_snapshot_names_the_quantities_and_shows_nothing_hidden() {
    assert!(!mistakes().is_empty());
    for mistake in mistakes() {
        assert_readable(&mistake, &snapshot(&mistake));
    }
}

pub fn assert_one_error_for_each_declaration() {
    let is_declaration = |path: &&PathBuf| path.file_name().unwrap().to_string_lossy().starts_with("declare_");
    for mistake in mistakes().iter().filter(is_declaration) {
        let errors = snapshot(mistake).lines().filter(|line| line.starts_with("error")).count();
        assert_eq!(errors, 1, "{}", mistake.display());
    }
}

pub fn assert_quotes_are_real(page: &str) {
    let without_place = |message: String| -> String {
        message.split_inclusive('\n').filter(|line| !line.trim_start().starts_with("-->")).collect()
    };
    let messages: Vec<_> = mistakes().iter().map(|mistake| without_place(snapshot(mistake))).collect();

    let page = page.replace("\r\n", "\n");
    let quotes: Vec<_> = page.split("```text\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    assert!(!quotes.is_empty());
    for quote in quotes {
        assert!(messages.iter().any(|message| message.starts_with(quote)), "no case prints:\n{quote}");
    }
}
