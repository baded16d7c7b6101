//! Says which proxy is used, and names the kinds that Petschaft cannot use.

use petschaft_common::{Code, Result};
use petschaft_net::{Proxy, Tunnel};

use super::{Finding, Health};
use crate::Desk;

pub(super) fn diagnose(desk: &Desk) -> Result<Finding> {
    let (setting, upreg) = (desk.settings.network.proxy()?, &desk.settings.upreg.url);
    if let Proxy::Through(url) = &setting
        && [".pac", "wpad.dat"].iter().any(|ending| url.path().to_lowercase().ends_with(ending))
    {
        return Err(Code::ProxyScript.detail(desk.settings.network.proxy_without_password()));
    }
    let Some(route) = desk.network.route(upreg) else {
        return Ok(match setting {
            Proxy::System => script().map_or((Health::Ok, Code::DoctorSystemProxy.into()), |script| {
                (Health::Warning, Code::ProxyScript.detail(script.rsplit('@').next().unwrap_or_default()))
            }),
            _ => (Health::Ok, Code::DoctorNoProxy.into()),
        });
    };
    let problem = match desk.network.try_tunnel(&route, upreg) {
        None | Some(Tunnel::Open) => return Ok((Health::Ok, Code::DoctorProxy.detail(route.name()))),
        Some(Tunnel::Login(kinds))
            if kinds.is_empty() || kinds.iter().any(|kind| kind.eq_ignore_ascii_case("basic")) =>
        {
            Code::ProxyLogin.into()
        }
        Some(Tunnel::Login(kinds)) => Code::ProxyLoginKind.detail(kinds.join(", ")),
        Some(Tunnel::Refused(status)) => Code::ProxyRefuses.detail(status),
        Some(Tunnel::Unreachable(cause)) => Code::NetworkConnect.detail(cause),
    };
    Err(problem.with("host", route.name()))
}

/// The address of the script (PAC) by which the system chooses its proxies.
#[cfg(windows)]
fn script() -> Option<String> {
    let settings = r"Software\Microsoft\Windows\CurrentVersion\Internet Settings";
    let read = |root: &windows_registry::Key| root.open(settings).ok()?.get_string("AutoConfigURL").ok();
    [windows_registry::CURRENT_USER, windows_registry::LOCAL_MACHINE]
        .into_iter()
        .filter_map(read)
        .find(|url| !url.is_empty())
}

/// The address of the script (PAC) by which the system chooses its proxies.
#[cfg(not(windows))]
fn script() -> Option<String> {
    let output = |name: &str, arguments: &[&str]| {
        let program = petschaft_common::program::on_path(name)?;
        petschaft_common::program::run(&program, &std::env::temp_dir(), arguments).ok().map(|finished| finished.output)
    };
    if cfg!(target_os = "macos") {
        let settings = output("scutil", &["--proxy"])?;
        let value = |key: &str| settings.lines().find_map(|line| line.trim().strip_prefix(key)?.strip_prefix(" : "));
        return value("ProxyAutoConfigURLString")
            .filter(|_| value("ProxyAutoConfigEnable") == Some("1"))
            .map(str::to_owned);
    }
    let of_gnome = |key: &str| {
        Some(
            output("gsettings", &["get", "org.gnome.system.proxy", key])?.lines().last()?.trim_matches('\'').to_owned(),
        )
    };
    ["auto_proxy", "AUTO_PROXY"].iter().find_map(|name| std::env::var(name).ok()).or_else(|| {
        of_gnome("mode").filter(|mode| mode == "auto")?;
        Some(of_gnome("autoconfig-url").filter(|url| !url.is_empty()).unwrap_or("WPAD".into()))
    })
}
