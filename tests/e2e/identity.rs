//! The server's identity (Annex 3 §6.2).

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use jiff::{SignedDuration, Timestamp};
use petschaft_net::server::{Credentials, Listener, Server, Transport, respond};
use petschaft_pki::SoftwareKey;
use petschaft_pki::issue::Template;
use petschaft_sandbox::{CAA_NAME, Endpoint, Fault, UPREG_HOST};
use petschaft_tests::webdriver::free_port;
use petschaft_tests::{Office, Running};

use crate::upreg::fail;

/// The batch stops with `code` before the PIN is read, and before any request is sent. Returns the message.
#[track_caller]
fn assert_blocked(office: &Office, code: &str) -> String {
    let run = office.run("seal deeds --out out --yes --pin-stdin").expect(3).expect_all(1, "failed", code);
    assert_eq!(office.sandbox.calls(Endpoint::Ping), 0);
    run.column("message").remove(0)
}

/// Points the office at a server that answers only `path`, with a certificate from the sandbox's TLS root.
fn other_server(office: &Office, name: &str, host: &str, path: &'static str) -> (Server, Arc<AtomicUsize>) {
    let (key, root, now) = (SoftwareKey::generate_ec(), &office.sandbox.authority().tls_root, Timestamp::now());
    let validity = (now - SignedDuration::from_hours(1), now + SignedDuration::from_hours(1));
    let certificate = Template::new(name, "Sample", key.public_info(), validity)
        .server(&[host])
        .sign(Some(&root.certificate), &root.key);
    let (listener, requests) = (Listener::bind(0).unwrap(), Arc::new(AtomicUsize::new(0)));
    office.set("upreg.url", &format!("https://{UPREG_HOST}:{}", listener.port()));
    let (counter, credentials) =
        (Arc::clone(&requests), Credentials { chain: vec![certificate.der().to_vec()], key: key.pkcs8().to_vec() });
    let server = listener.serve(Transport::Tls(credentials), 1024, move |request| {
        counter.fetch_add(1, SeqCst);
        Some(respond(if request.uri().path() == path { 200 } else { 404 }, "text/plain", ""))
    });
    (server.unwrap(), requests)
}

#[test]
fn caa_blocks_unless_a_record_names_the_issuer() {
    let office = Office::new(1);
    let set = |records: &[(u8, &str, &str)]| {
        office.sandbox.behaviour().caa =
            records.iter().map(|(flags, tag, value)| (*flags, (*tag).into(), (*value).into())).collect()
    };
    let cases: [(&[_], _); 5] = [
        (&[], "caa-no-record"),
        (&[(0, "issuewild", CAA_NAME)], "caa-no-record"),
        (&[(0, "issue", ";")], "caa-not-listed"),
        (&[(0, "issue", "other.test"), (0, "issue", "x.ca.sandbox.test")], "caa-not-listed"),
        (&[(0, "issue", CAA_NAME), (128, "novel", "x")], "caa-critical-tag"),
    ];
    for (records, code) in cases {
        set(records);
        let message = assert_blocked(&office, code);
        assert!(
            message.contains("CAA")
                && message.contains("Petschaft Sandbox")
                && records.iter().all(|record| message.contains(record.2)),
            "{message}"
        );
    }
    set(&[(0, "novel", "x"), (0, "issue", "other.test"), (128, "ISSUE", " CA.Sandbox.Test ; account=1")]);
    office.set("upreg.caa_issuers", "{}");
    assert_blocked(&office, "caa-unknown-issuer");
    office.set("upreg.caa_issuers", &format!("{{ 'Petschaft Sandbox' = ['{CAA_NAME}'] }}"));
    office.seal().expect(0);
}

#[test]
fn caa_is_read_from_dnsmasq_and_a_failed_look_up_blocks() {
    let office = Office::new(1);
    let dnsmasq = |options: &[String]| {
        let port = free_port();
        let common = "--no-daemon --conf-file=/dev/null --no-resolv --no-hosts --bind-interfaces --listen-address=127.0.0.1 --address=/upreg.sandbox.test/127.0.0.1";
        let server = Running::start(
            office.command("/usr/sbin/dnsmasq").args(common.split(' ')).arg(format!("--port={port}")).args(options),
        );
        server.wait_for_line("started", 0);
        office.set("network.dns", &format!("127.0.0.1:{port}"));
        server
    };
    let with_record = |issuer: &str| {
        dnsmasq(&[
            "--address=/test/127.0.0.1".into(),
            "--local=/test/".into(),
            format!("--caa-record=sandbox.test,0,issue,{issuer}"),
        ])
    };
    // With no record and no upstream server, dnsmasq refuses the query.
    let refusing = dnsmasq(&[]);
    assert!(assert_blocked(&office, "caa-lookup").contains("Petschaft Sandbox"));
    let wrong = with_record("other.test");
    assert!(assert_blocked(&office, "caa-not-listed").contains("other.test"));
    let right = with_record(CAA_NAME);
    office.seal().expect(0);
    drop((refusing, wrong, right));
}

#[test]
fn a_silent_name_server_ends_in_an_error_that_names_dns() {
    let (office, silent) = (Office::new(1), std::net::UdpSocket::bind("127.0.0.1:0").unwrap());
    office.set("network.dns", &silent.local_addr().unwrap().to_string());
    office.set("trust.trusted_list", "false");
    assert!(assert_blocked(&office, "network-dns").contains(UPREG_HOST));
}

#[test]
fn chain_name_and_common_name_are_checked_before_any_request() {
    let office = Office::new(1);
    for (name, host, code) in
        [("other.test", UPREG_HOST, "tls-common-name"), (UPREG_HOST, "other.test", "tls-certificate")]
    {
        let (_server, requests) = other_server(&office, name, host, "/zulab/ping");
        assert_blocked(&office, code);
        assert_eq!(requests.load(SeqCst), 0);
    }
    let (_server, requests) = other_server(&office, UPREG_HOST, UPREG_HOST, "/zulab/ping");
    office.set("network.tls_roots", "");
    assert_blocked(&office, "tls-certificate");
    assert_eq!(requests.load(SeqCst), 0);
}

#[test]
fn no_redirect_leaves_the_checked_host() {
    let office = Office::new(1);
    let target = office.settings().timestamp.url.unwrap().join("tsa2").unwrap();
    let redirect = Fault::Rewrite(Arc::new(move |response| {
        *response.status_mut() = 307.try_into().unwrap();
        response.headers_mut().insert("location", target.as_str().parse().unwrap());
    }));
    for endpoint in [Endpoint::Ping, Endpoint::Start] {
        fail(&office, endpoint, redirect.clone());
        office.seal().expect(3).expect_all(1, "failed", "network-redirect");
    }
    assert_eq!(office.sandbox.calls(Endpoint::SecondTimestamp), 0);
}
