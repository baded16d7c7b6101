//! A notary's office for one test: a sandbox of its own, and the real `petschaft` program.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Arc, LazyLock};

use petschaft_desk::Home;
use petschaft_desk::settings::{Change, Settings};
use petschaft_pki::{SoftwareKey, pem};
use petschaft_register::Database;
use petschaft_sandbox::{CardKey, Identity, PIN, Sandbox, UPREG_HOST, make_softhsm_card};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{Run, Running, files_in, judges, program, repository};

pub struct Office {
    pub sandbox: Sandbox,
    folder: TempDir,
}

/// The state of the wrapping card module; see `tests/card-module`.
pub struct Quirks(PathBuf);

/// RSA keys take long to make, so all offices start from the same ones.
static KEYS: LazyLock<PathBuf> = LazyLock::new(|| {
    let kept = repository().join("target/test-keys");
    if !kept.exists() {
        let folder = tempfile::tempdir_in(repository().join("target")).unwrap();
        drop(Sandbox::start(folder.path(), 0).unwrap());
        // Another process may have been quicker.
        let _ = fs::rename(folder.path().join("keys"), &kept);
    }
    kept
});

impl Office {
    /// With this many sample deeds in `deeds`.
    pub fn new(deeds: usize) -> Self {
        let folder = tempfile::Builder::new().prefix("petschaft-").tempdir().unwrap();
        fs::create_dir(folder.path().join("keys")).unwrap();
        fs::write(folder.path().join("sandbox-ports.json"), "").unwrap();
        for key in files_in(&*KEYS).iter().filter(|path| path.extension().is_some_and(|extension| extension == "key")) {
            fs::copy(key, folder.path().join("keys").join(key.file_name().unwrap())).unwrap();
        }
        Self::open(folder, deeds)
    }

    /// With keys of its own, so that no other office trusts its deeds.
    pub fn foreign() -> Self {
        Self::open(tempfile::Builder::new().prefix("petschaft-").tempdir().unwrap(), 0)
    }

    fn open(folder: TempDir, deeds: usize) -> Self {
        let office = Self { sandbox: Sandbox::start(folder.path(), deeds).unwrap(), folder };
        office.set("language", "en");
        office
    }

    /// From a copy of a folder in `fixtures`, with the keys and ports that its sandbox had.
    pub fn from_fixture(name: &str) -> Self {
        let folder = tempfile::Builder::new().prefix("petschaft-").tempdir().unwrap();
        judges::tool("cp", &[&"-rT", &repository().join("fixtures").join(name), &folder.path()]);
        Self::open(folder, 0)
    }

    /// A further home with the same settings, for `--home`.
    pub fn add_home(&self, name: &str) {
        for file in ["config.toml", "root.pem", "tls.pem"] {
            self.write(format!("{name}/{file}"), self.read(format!("home/{file}")));
        }
    }

    pub fn rename(&self, from: impl AsRef<Path>, to: impl AsRef<Path>) {
        fs::rename(self.path(from), self.path(to)).unwrap();
    }

    /// How many confirmations were charged.
    pub fn fees(&self) -> usize {
        self.sandbox.ledger().len()
    }

    /// The names of the entries that `register find` lists with these arguments, without their year.
    pub fn entries(&self, arguments: &str) -> String {
        self.run(&format!("register find {arguments}")).expect(0).column("number").join(" ")
    }

    /// The number that poppler reads on a file's Verbal page.
    pub fn number_on(&self, file: impl AsRef<Path>) -> u32 {
        judges::text_of(&self.path(file)).rsplit_once("No. ").unwrap().1.split('/').next().unwrap().parse().unwrap()
    }

    pub fn path(&self, relative: impl AsRef<Path>) -> PathBuf {
        self.folder.path().join(relative)
    }

    pub fn files(&self, folder: &str) -> Vec<PathBuf> {
        files_in(self.path(folder))
    }

    pub fn read(&self, relative: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.path(relative)).unwrap()
    }

    pub fn write(&self, relative: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(&path, bytes)).unwrap();
        path
    }

    /// An empty value removes the setting.
    pub fn set(&self, key: &str, value: &str) {
        let change = Change { key: key.into(), value: (!value.is_empty()).then(|| value.into()) };
        Settings::change(&self.home(), None, &[change]).unwrap();
    }

    pub fn database(&self) -> Database {
        Database::open(&self.path("home/petschaft.db"), &self.path("home"), UPREG_HOST).unwrap()
    }

    pub fn settings(&self) -> Settings {
        Settings::load(&self.home(), None).unwrap().settings
    }

    /// A program that runs in this office's folder, with its home.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(self.folder.path()).env("PETSCHAFT_HOME", self.sandbox.home());
        command
            .env("PETSCHAFT_MACHINE_CONFIG", self.path("machine.toml"))
            .env("BROWSER", "true")
            .env("TZ", "Europe/Zurich");
        command
    }

    pub fn petschaft(&self, arguments: &[&str]) -> Command {
        let mut command = self.command(program("petschaft"));
        command.args(arguments);
        command
    }

    /// Runs `petschaft --json` with arguments that hold no spaces.
    pub fn run(&self, arguments: &str) -> Run {
        self.run_with(arguments, "")
    }

    pub fn run_with(&self, arguments: &str, input: &str) -> Run {
        self.start(arguments, input).finish()
    }

    pub fn start(&self, arguments: &str, input: &str) -> Running {
        let mut running = Running::start(self.petschaft(&["--json"]).args(arguments.split_whitespace()));
        running.type_in(input);
        running
    }

    /// The same, confirmed and with the right PIN.
    pub fn batch(&self, arguments: &str) -> Run {
        self.start_batch(arguments).finish()
    }

    pub fn start_batch(&self, arguments: &str) -> Running {
        self.start(&format!("{arguments} --yes --pin-stdin"), &format!("{PIN}\n"))
    }

    pub fn seal(&self) -> Run {
        self.batch("seal deeds --out out")
    }

    /// A notary with the sandbox's RSA key, whose certificate is valid between these days from now.
    pub fn notary(&self, name: &str, from_day: i64, until_day: i64) -> Identity {
        let key = Arc::clone(&self.sandbox.authority().notary.key);
        Identity {
            certificate: self.sandbox.authority().issue_notary(name, key.public_info(), from_day, until_day),
            key,
        }
    }

    pub fn ec_notary(&self, name: &str) -> Identity {
        let key = Arc::new(SoftwareKey::generate_ec());
        Identity { certificate: self.sandbox.authority().issue_notary(name, key.public_info(), -1, 400), key }
    }

    /// Plugs in a further card, and makes it the one to use.
    pub fn add_card(&self, label: &str, identities: &[&Identity], always_authenticate: bool) {
        let key = |(index, identity): (usize, &&Identity)| CardKey {
            label: format!("key{index}"),
            identity: (*identity).clone(),
            always_authenticate,
        };
        make_softhsm_card(&self.path("card"), label, &identities.iter().enumerate().map(key).collect::<Vec<_>>())
            .unwrap();
        self.set("card.token", label);
    }

    /// From now on, the card is reached through the module that can act like real cards.
    pub fn quirks(&self) -> Quirks {
        let name = format!("{}petschaft_card_module{}", std::env::consts::DLL_PREFIX, std::env::consts::DLL_SUFFIX);
        let state = self.path("card-state");
        fs::create_dir(&state).unwrap();
        self.wrap_module(&std::env::current_exe().unwrap().with_file_name(name), "CARD_WRAPS", ("CARD_STATE", &state));
        Quirks(state)
    }

    /// Puts `module` before SoftHSM, which it finds in the variable `inner`.
    pub fn wrap_module(&self, module: &Path, inner: &str, more: (&str, &Path)) {
        let softhsm = self.sandbox.softhsm().unwrap();
        let (name, value) = &softhsm.environment[0];
        self.set("card.module", &module.to_string_lossy());
        self.set(
            "card.environment",
            &format!(
                "{{ {name} = '{value}', {inner} = '{}', {} = '{}' }}",
                softhsm.path.display(),
                more.0,
                more.1.display()
            ),
        );
    }

    /// What pyHanko needs to sign and seal as `identity`, with `more` added.
    pub fn hanko_request(&self, identity: &Identity, more: Value) -> Value {
        let (authority, settings) = (self.sandbox.authority(), self.settings());
        let mut request = json!({
            "key": pem::base64(identity.key.pkcs8()), "root": pem::base64(authority.root.certificate.der()),
            "chain": authority.chain(&identity.certificate).iter().map(|one| pem::base64(one.der())).collect::<Vec<_>>(),
            "tsa": settings.timestamp.url, "upreg": settings.upreg.url.as_str().trim_end_matches('/'), "tls_root": self.path("home/tls.pem"),
        });
        request.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        request
    }

    /// Has pyHanko sign `source` as `target`; `options` are those of tests/judges/hanko.py.
    pub fn sign_elsewhere(
        &self,
        identity: &Identity,
        source: impl AsRef<Path>,
        target: &str,
        mut options: Value,
    ) -> PathBuf {
        let target = self.write(target, "");
        options["files"] = json!([[self.path(source), target]]);
        judges::hanko("sign", &self.hanko_request(identity, options));
        target
    }

    fn home(&self) -> Home {
        Home::find(Some(self.sandbox.home())).unwrap()
    }
}

impl Quirks {
    pub fn set(&self, name: &str, value: &str) -> &Self {
        fs::write(self.0.join(name), value).unwrap();
        self
    }

    pub fn clear(&self, name: &str) {
        fs::remove_file(self.0.join(name)).unwrap();
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.join(name).exists()
    }

    pub fn count(&self, name: &str) -> usize {
        fs::read_to_string(self.0.join(name)).ok().and_then(|text| text.parse().ok()).unwrap_or(0)
    }
}
