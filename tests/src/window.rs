//! The real window, on a screen and a session bus of its own.

use std::io::{Read, Write};
use std::os::unix::net::UnixStream;
use std::process::Command;
use std::time::Instant;

use petschaft_common::Language;
use serde_json::{Value, json};

use crate::webdriver::Driver;
use crate::{Office, Run, Running, program, repository, wait_for};

pub struct Window {
    pub page: Driver,
    pub language: Language,
    pub launched: Instant,
    screen: Screen,
}

/// An X server and a session bus.
pub struct Screen {
    display: String,
    bus: String,
    _servers: [Running; 2],
}

impl Screen {
    pub fn start(office: &Office) -> Self {
        let x =
            Running::start(Command::new("Xvfb").args("-displayfd 1 -nolisten tcp -screen 0 1400x900x24".split(' ')));
        let display = wait_for("Xvfb", || x.printed().lines().find_map(|line| line.parse::<u32>().ok())).to_string();
        // No service is started on demand, so no test reaches the keyring of whoever runs it.
        let settings = "<busconfig><type>session</type><listen>unix:tmpdir=/tmp</listen><policy context=\"default\">\
            <allow send_destination=\"*\"/><allow receive_sender=\"*\"/><allow own=\"*\"/></policy></busconfig>";
        let mut daemon = Command::new("dbus-daemon");
        daemon.args(["--nofork", "--print-address", "--config-file"]).arg(office.write("bus.xml", settings));
        let daemon = Running::start(&mut daemon);
        Self { display, bus: daemon.wait_for_line("unix:", 0), _servers: [x, daemon] }
    }

    pub fn command(&self, office: &Office, program: impl AsRef<std::path::Path>) -> Command {
        let mut command = office.command(program);
        command.env("DISPLAY", format!(":{}", self.display)).env("DBUS_SESSION_BUS_ADDRESS", &self.bus);
        command.env_remove("WAYLAND_DISPLAY").env("NO_AT_BRIDGE", "1").env("HOME", office.path("user"));
        command
    }
}

impl Window {
    pub fn open(office: &Office, language: Language, arguments: &str, environment: &[(&str, &str)]) -> Self {
        let screen = Screen::start(office);
        let mut driver = screen.command(office, "WebKitWebDriver");
        driver.env("TAURI_WEBVIEW_AUTOMATION", "true").envs(environment.iter().copied());
        let arguments: Vec<_> = arguments.split_whitespace().collect();
        let options = json!({ "binary": program("petschaft-desktop"), "args": arguments });
        Self {
            launched: Instant::now(),
            page: Driver::start(driver, json!({ "webkitgtk:browserOptions": options })),
            language,
            screen,
        }
    }

    /// Presses the button that has this text of the catalogue.
    pub fn press(&self, key: &str) {
        self.page.press(&self.language.word(key));
    }

    /// Waits for this text of the catalogue, up to its first variable.
    pub fn shows(&self, key: &str) {
        self.page.wait_for_text(self.language.word(key).split(['{', '\u{2068}']).next().unwrap().trim());
    }

    pub fn count(&self, selector: &str) -> u64 {
        self.page.script(&format!("return document.querySelectorAll({}).length", json!(selector))).as_u64().unwrap()
    }

    /// Of the first such element; empty if there is none.
    pub fn text_of(&self, selector: &str) -> String {
        self.property(selector, "innerText")
    }

    pub fn value_of(&self, selector: &str) -> String {
        self.property(selector, "value")
    }

    fn property(&self, selector: &str, name: &str) -> String {
        let found = self.page.script(&format!("return document.querySelector({})?.{name}", json!(selector)));
        found.as_str().unwrap_or_default().to_owned()
    }

    pub fn resize(&self, width: u32, height: u32) {
        self.xdotool(&["windowsize", &self.number().unwrap().to_string(), &width.to_string(), &height.to_string()]);
        self.wait_for_width(width);
    }

    /// In the page's own pixels, which zooming makes fewer.
    pub fn wait_for_width(&self, width: u32) {
        self.page.wait_for("the width", || (self.page.script("return innerWidth") == width).then_some(()));
    }

    /// Types a path into the system's dialog for opening or saving a file.
    pub fn answer_file_dialog(&self, path: &std::path::Path) {
        let own = self.number().unwrap().to_string();
        let dialog = || {
            let windows = self.xdotool(&["search", "--onlyvisible", "--name", "."]);
            windows.lines().find(|number| *number != own).map(str::to_owned)
        };
        // Keys that come while the dialog is still being built are lost.
        wait_for("the file dialog", dialog);
        wait_for("the file dialog's end", || {
            let Some(number) = dialog() else { return Some(()) };
            self.xdotool(&["windowfocus", &number, "sleep", "0.5", "key", "slash", "sleep", "0.5"]);
            self.xdotool(&["key", "ctrl+a", "type", path.to_str().unwrap()]);
            self.xdotool(&["sleep", "0.5", "key", "Return", "sleep", "1"]);
            None
        });
        self.xdotool(&["windowfocus", &own]);
    }

    fn xdotool(&self, arguments: &[&str]) -> String {
        Run::of(Command::new("xdotool").args(arguments).env("DISPLAY", format!(":{}", self.screen.display)), "").stdout
    }

    pub fn wait_until(&self, selector: &str) {
        self.page.wait_for(selector, || (self.count(selector) > 0).then_some(()));
    }

    pub fn enter_pin(&self, pin: &str) {
        self.page.fill("#pin", pin);
        self.page.keys("\u{e007}");
    }

    /// Starts the program once more on the same screen.
    pub fn launch_again(&self, office: &Office, arguments: &str) -> Run {
        Run::of(self.screen.command(office, program("petschaft-desktop")).args(arguments.split_whitespace()), "")
    }

    /// Asserts that axe-core finds nothing serious and that no text is missing or spills over the window's edge.
    /// Leaves a picture in target/screenshots.
    pub fn inspect(&self, name: &str) {
        if self.page.script("return typeof axe") == "undefined" {
            self.page
                .script(&std::fs::read_to_string(repository().join("ui/node_modules/axe-core/axe.min.js")).unwrap());
        }
        let audit = "const done = arguments[0]; setTimeout(() => axe.run().then((result) => done(result.violations \
            .filter((one) => ['serious', 'critical'].includes(one.impact)) \
            .map((one) => [one.id, one.nodes.map((node) => [node.html, node.failureSummary])]))), 300)";
        let violations = self.page.call("execute/async", Some(json!({ "script": audit, "args": [] }))).unwrap();
        let folder = repository().join("target/screenshots");
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(format!("{}-{name}.png", self.language.tag())), self.page.screenshot()).unwrap();
        assert_eq!(violations, json!([]), "{name}");
        assert!(!self.page.text().contains(['⟦', '{']), "{name}: {}", self.page.text());
        assert_eq!(self.page.script("return document.body.scrollWidth <= innerWidth"), Value::Bool(true), "{name}");
    }

    /// The X window's number, while there is one.
    pub fn number(&self) -> Option<u32> {
        self.xdotool(&["search", "--onlyvisible", "--name", "^Petschaft$"]).trim().parse().ok()
    }

    /// Sends what a window manager sends for a click on the close button: `WM_DELETE_WINDOW`.
    pub fn ask_to_close(&self) {
        let mut server = UnixStream::connect(format!("/tmp/.X11-unix/X{}", self.screen.display)).unwrap();
        let mut exchange = |request: &[u8], length: usize| {
            let mut reply = vec![0; length];
            server.write_all(request).and_then(|()| server.read_exact(&mut reply)).unwrap();
            reply
        };
        let greeting = exchange(b"l\0\x0b\0\0\0\0\0\0\0\0\0", 8);
        exchange(b"", 4 * usize::from(u16::from_le_bytes([greeting[6], greeting[7]])));
        let intern =
            |name: &str| [&[16, 0, 2 + name.len() as u8 / 4, 0, name.len() as u8, 0, 0, 0], name.as_bytes()].concat();
        let [protocols, delete] =
            ["WM_PROTOCOLS", "WM_DELETE_WINDOW"].map(|name| exchange(&intern(name), 32)[8..12].to_vec());
        let window = self.number().unwrap().to_le_bytes();
        let send_event =
            [&[25, 0, 11, 0], &window[..], &[0; 4], &[33, 32, 0, 0], &window, &protocols, &delete, &[0; 16]];
        // A request with a reply follows, so that the event has gone out before the connection closes.
        exchange(&[send_event.concat(), intern("WM_PROTOCOLS")].concat(), 32);
    }
}
