//! Servers and lines that are slow, careless, or down for a moment.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::time::Duration;

use jiff::{SignedDuration, Timestamp};
use petschaft_net::{Error, Request};
use petschaft_pki::SoftwareKey;
use petschaft_pki::issue::Template;
use petschaft_sandbox::Endpoint;
use petschaft_tests::{Office, webdriver};
use rustls::pki_types::PrivatePkcs8KeyDer;

/// Serves one connection, and gives its port.
fn once(serve: impl FnOnce(TcpStream) + Send + 'static) -> u16 {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    std::thread::spawn(move || serve(listener.accept().unwrap().0));
    port
}

fn read_head(reader: &mut impl BufRead) -> String {
    let mut head = String::new();
    while reader.read_line(&mut head).is_ok_and(|length| length > 2) {}
    head
}

#[test]
fn an_answer_that_ends_with_the_connection_needs_no_close_notify_but_a_short_one_fails() {
    let office = Office::new(0);
    let (key, root, now) = (SoftwareKey::generate_ec(), &office.sandbox.authority().tls_root, Timestamp::now());
    let validity = (now - SignedDuration::from_hours(1), now + SignedDuration::from_hours(1));
    let template = Template::new("careless.test", "Sample", key.public_info(), validity).server(&["careless.test"]);
    let chain = vec![template.sign(Some(&root.certificate), &root.key).der().to_vec().into()];
    #[allow(deprecated)]
    let builder = rustls::ServerConfig::builder_with_provider(rustls::crypto::ring::default_provider().into());
    let builder = builder.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
    let config =
        Arc::new(builder.with_single_cert(chain, PrivatePkcs8KeyDer::from(key.pkcs8().to_vec()).into()).unwrap());
    let network = webdriver::network(|options| {
        options.dns = vec![office.settings().network.dns[0].parse().unwrap()];
        options.tls_roots = vec![root.certificate.der().to_vec()];
    });
    let get = |rest: &'static str| {
        let connection = rustls::ServerConnection::new(Arc::clone(&config)).unwrap();
        let port = once(move |socket| {
            let mut stream = BufReader::new(rustls::StreamOwned::new(connection, socket));
            read_head(&mut stream);
            write!(stream.get_mut(), "HTTP/1.1 200 OK\r\n{rest}").and_then(|()| stream.get_mut().flush()).unwrap();
        });
        let url = format!("https://careless.test:{port}/").parse().unwrap();
        network.client().unwrap().send(&Request::get(url)).map(|response| response.body)
    };
    assert_eq!(get("\r\n{\"whole\":1}").unwrap(), b"{\"whole\":1}");
    for cut in ["Content-Length: 9\r\n\r\nhalf", "Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n"] {
        assert!(matches!(get(cut), Err(Error::Interrupted { .. })), "{cut}");
    }
}

#[test]
fn an_upload_may_outlast_the_deadline_but_silence_may_not() {
    const LENGTH: usize = 12 << 20;
    let client = webdriver::network(|options| options.deadline = Duration::from_secs(1)).client().unwrap();
    let post = |port: u16, length: usize| {
        client.send(&Request::post(format!("http://127.0.0.1:{port}/").parse().unwrap(), "text/plain", vec![7; length]))
    };
    let slow = once(|socket| {
        let mut reader = BufReader::new(socket);
        assert!(read_head(&mut reader).contains(&format!("content-length: {LENGTH}")));
        for _ in 0..12 {
            std::thread::sleep(Duration::from_millis(250));
            reader.read_exact(&mut vec![0; LENGTH / 12]).unwrap();
        }
        reader.get_mut().write_all(b"HTTP/1.1 204 Taken\r\n\r\n").unwrap();
    });
    assert_eq!(post(slow, LENGTH).unwrap().status, 204);
    let silent = once(|mut socket| drop(std::io::copy(&mut socket, &mut std::io::sink())));
    assert!(matches!(post(silent, 1000), Err(Error::Timeout { .. })));
}

#[test]
fn a_name_server_that_fails_for_a_moment_stops_nothing() {
    let office = Office::new(2);
    office.set("trust.trusted_list", "false");
    office.sandbox.behaviour().dns_failures = 12;
    office.seal().expect(0).expect_all(2, "sealed", "null");
    assert_eq!((office.sandbox.behaviour().dns_failures, office.sandbox.calls(Endpoint::Rt2)), (0, 2));
}
