//! Timestamp services that are strict, odd or down.

use std::sync::{Arc, Mutex};

use petschaft_pki::{Hash, pem};
use petschaft_sandbox::{Endpoint, Fault, PIN};
use petschaft_tests::{Office, Run, judges, program};

use crate::presigned::indefinite;
use crate::upreg::fail;

fn rewrite(change: impl Fn(&[u8]) -> Vec<u8> + Send + Sync + 'static) -> Fault {
    Fault::Rewrite(Arc::new(move |response| *response.body_mut() = change(response.body())))
}

#[test]
fn imprint_nonce_and_signature_are_checked_and_the_card_signs_only_once() {
    let office = Office::new(1);
    let (card, kept) = (office.quirks(), Arc::new(Mutex::new(Vec::new())));
    let ask = |request: &petschaft_pki::timestamp::Request| {
        let query = petschaft_net::Request::post(
            format!("http://127.0.0.1:{}/tsa2", office.settings().timestamp.url.unwrap().port().unwrap())
                .parse()
                .unwrap(),
            "",
            request.to_der(),
        );
        petschaft_tests::webdriver::network(|_| {}).client().unwrap().send(&query).unwrap().body
    };
    let other_data = ask(&petschaft_pki::timestamp::Request::new(Hash::Sha256, vec![0; 32]));
    let (keeper, replay) = (Arc::clone(&kept), Arc::clone(&kept));
    let forged = rewrite(move |reply| {
        *keeper.lock().unwrap() = reply.to_vec();
        [&reply[..reply.len() - 1], &[!reply[reply.len() - 1]]].concat()
    });
    let cases = [
        (forged, "does not match the key"),
        (rewrite(move |_| replay.lock().unwrap().clone()), "another request"),
        (rewrite(move |_| other_data.clone()), "other data"),
    ];
    for (fault, cause) in cases {
        fail(&office, Endpoint::Timestamp, fault);
        assert!(
            office
                .batch("sign deeds --out out")
                .expect(3)
                .expect_all(1, "failed", "timestamp-invalid")
                .stdout
                .contains(cause)
        );
    }
    assert!(office.files("out").is_empty());
    office.sandbox.behaviour().heal();
    office.run("sign deeds --out out --yes").expect(0);
    assert_eq!(
        (card.count("signatures"), judges::dss(&office, &office.files("out"))),
        (1, vec!["PAdES-BASELINE-T:TOTAL_PASSED".into()])
    );
}

#[test]
fn a_reply_in_ber_with_padding_is_taken() {
    let office = Office::new(1);
    fail(&office, Endpoint::Timestamp, rewrite(|reply| [indefinite(reply, 4), vec![0; 9]].concat()));
    office.seal().expect(0);
    assert_eq!(judges::pyhanko(&office.files("out"), Some(&office))[0][0]["timestamped"], true);
}

#[test]
fn a_service_that_refuses_is_left_alone_and_the_second_takes_over() {
    let office = Office::new(30);
    fail(&office, Endpoint::Timestamp, Fault::Page(400));
    office.set("timestamp.fallback_url", office.settings().timestamp.url.unwrap().join("tsa2").unwrap().as_str());
    office.seal().expect(0);
    assert!(office.sandbox.calls(Endpoint::Timestamp) <= 10 && office.sandbox.calls(Endpoint::SecondTimestamp) == 30);
}

#[test]
fn requests_are_paced_and_a_429_is_waited_out() {
    let (office, times) = (Office::new(4), Arc::new(Mutex::new(Vec::new())));
    office.set("timestamp.per_minute", "120");
    let (noted, started) = (Arc::clone(&times), std::time::Instant::now());
    office.sandbox.behaviour().inject(move |endpoint, earlier| {
        noted.lock().unwrap().extend((endpoint == Endpoint::Timestamp).then(|| started.elapsed()));
        (endpoint == Endpoint::Timestamp && earlier == 1).then_some(Fault::Page(429))
    });
    office.batch("sign deeds").expect(0);
    // A lower bound, which no slow machine can break.
    assert!(times.lock().unwrap().iter().enumerate().all(|(index, time)| time.as_millis() >= 500 * index as u128));
    assert_eq!(times.lock().unwrap().len(), 5);
}

#[test]
fn the_password_comes_from_the_keyring_or_the_environment_and_is_in_none_of_our_files() {
    let office = Office::new(1);
    office.sandbox.behaviour().timestamp_authorization = Some(format!("Basic {}", pem::base64(b"sample:sesame-42")));
    office.batch("sign deeds --out one").expect(3).expect_all(1, "failed", "timestamp-login");
    office.set("timestamp.user", "sample");
    let mut sign = office.petschaft(&["--json", "sign", "deeds", "--out", "one", "--yes", "--pin-stdin"]);
    assert_eq!(
        Run::of(sign.env("DBUS_SESSION_BUS_ADDRESS", "unix:path=/nonexistent"), PIN).expect(2).column("code"),
        ["secret-missing"]
    );
    Run::of(sign.env("PETSCHAFT_TIMESTAMP_PASSWORD", "sesame-42"), PIN).expect(0);

    // A session bus and a keyring of the test's own.
    let script = format!(
        "printf sample | gnome-keyring-daemon --unlock --components=secrets >/dev/null 2>&1 && \
         echo sesame-42 | \"$0\" config secret timestamp && echo {PIN} | \"$0\" sign deeds --out two --yes --pin-stdin"
    );
    let mut session = office.command("dbus-run-session");
    session.args(["--", "sh", "-c", &script]).arg(program("petschaft"));
    for name in ["HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"] {
        session.env(name, office.write("user/.keep", "").parent().unwrap());
    }
    Run::of(&mut session, "").expect(0);
    assert!(office.files("home").iter().all(|file| !String::from_utf8_lossy(&office.read(file)).contains("sesame-42")));
}
