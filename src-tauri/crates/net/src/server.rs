//! An HTTP/1.1 server on loopback, for the landing listener and the sandbox.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use http_body_util::{BodyExt, Full, Limited};
use hyper_util::rt::{TokioIo, TokioTimer};
use rustls::server::WebPkiClientVerifier;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::sync::watch;
use tokio::time::timeout;
use tokio_rustls::TlsAcceptor;

use crate::RUNTIME;
pub use crate::tls::Credentials;
use crate::tls::PROVIDER;

pub type Request = http::Request<Vec<u8>>;
pub type Response = http::Response<Vec<u8>>;

/// A port on 127.0.0.1 and, where there is IPv6, the same port on ::1.
pub struct Listener {
    sockets: Vec<TcpListener>,
    port: u16,
}

/// Among a request's extensions, if the client has shown a certificate of the root in [`Transport::Mutual`].
#[derive(Clone, Copy)]
pub struct CertifiedClient;

pub enum Transport {
    Plain,
    Tls(Credentials),
    /// TLS, where a client may show a certificate that this root, in DER, has issued. Any other is refused.
    Mutual(Credentials, Vec<u8>),
    /// TLS or plain HTTP, as the client's first byte shows.
    Either(Credentials),
}

/// Stops listening when dropped. It then waits a moment for the answers under way, as the program may be about to end.
pub struct Server {
    accepting: Vec<tokio::task::JoinHandle<()>>,
    /// Each connection holds a receiver.
    stop: watch::Sender<()>,
}

struct Service {
    acceptor: Option<TlsAcceptor>,
    takes_plain: bool,
    body_limit: usize,
    handler: Box<dyn Fn(Request) -> Option<Response> + Send + Sync>,
}

/// How long a client may take over each step, so that an idle one holds nothing up for long.
const PATIENCE: Duration = Duration::from_secs(20);
const FAREWELL: Duration = Duration::from_secs(2);
const TLS_HANDSHAKE: u8 = 0x16;

impl Listener {
    /// Port 0 takes a free one.
    pub fn bind(port: u16) -> io::Result<Self> {
        for _ in 0..16 {
            let v4 = TcpListener::bind((IpAddr::from(Ipv4Addr::LOCALHOST), port))?;
            let bound = v4.local_addr()?.port();
            match TcpListener::bind((IpAddr::from(Ipv6Addr::LOCALHOST), bound)) {
                Ok(v6) => return Ok(Self { sockets: vec![v4, v6], port: bound }),
                // Someone else would get what a browser sends to `localhost`.
                Err(error) if error.kind() == io::ErrorKind::AddrInUse => {}
                Err(_) => return Ok(Self { sockets: vec![v4], port: bound }),
            }
        }
        Err(io::ErrorKind::AddrInUse.into())
    }

    pub fn port(&self) -> u16 {
        self.port
    }

    /// `handler` may block. If it gives no response, the connection is closed.
    pub fn serve(
        self,
        transport: Transport,
        body_limit: usize,
        handler: impl Fn(Request) -> Option<Response> + Send + Sync + 'static,
    ) -> io::Result<Server> {
        let (takes_plain, acceptor) = match transport {
            Transport::Plain => (true, None),
            Transport::Tls(credentials) => (false, Some(acceptor(&credentials, None)?)),
            Transport::Mutual(credentials, root) => (false, Some(acceptor(&credentials, Some(root))?)),
            Transport::Either(credentials) => (true, Some(acceptor(&credentials, None)?)),
        };
        let service = Arc::new(Service { acceptor, takes_plain, body_limit, handler: Box::new(handler) });
        let (stop, stopped) = watch::channel(());
        let _runtime = RUNTIME.enter();
        let mut accepting = Vec::new();
        for socket in self.sockets {
            socket.set_nonblocking(true)?;
            let (socket, service, stopped) =
                (tokio::net::TcpListener::from_std(socket)?, Arc::clone(&service), stopped.clone());
            accepting.push(tokio::spawn(async move {
                loop {
                    match socket.accept().await {
                        Ok((stream, _)) => drop(tokio::spawn(Arc::clone(&service).connection(stream, stopped.clone()))),
                        Err(_) => tokio::time::sleep(Duration::from_millis(50)).await,
                    }
                }
            }));
        }
        Ok(Server { accepting, stop })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        for task in self.accepting.drain(..) {
            task.abort();
            // The port is closed once the task has ended.
            let _ = RUNTIME.block_on(task);
        }
        self.stop.send_replace(());
        let _ = RUNTIME.block_on(async { timeout(FAREWELL, self.stop.closed()).await });
    }
}

pub fn respond(status: u16, content_type: &str, body: impl Into<Vec<u8>>) -> Response {
    let builder = http::Response::builder().status(status).header("content-type", content_type);
    builder
        .header("cache-control", "no-store")
        .header("x-content-type-options", "nosniff")
        .body(body.into())
        .unwrap_or_default()
}

/// A header's text; empty if there is none.
pub fn header<'r>(request: &'r Request, name: &str) -> &'r str {
    request.headers().get(name).and_then(|value| value.to_str().ok()).unwrap_or_default()
}

impl Service {
    async fn connection(
        self: Arc<Self>,
        stream: tokio::net::TcpStream,
        mut stopped: watch::Receiver<()>,
    ) -> Option<()> {
        stream.set_nodelay(true).ok()?;
        let mut first = [0];
        // Browsers open connections in reserve, which nobody should wait for.
        tokio::select! {
            peeked = timeout(PATIENCE, stream.peek(&mut first)) => peeked.ok()?.ok()?,
            _ = stopped.changed() => return None,
        };
        match self.acceptor.clone().filter(|_| first[0] == TLS_HANDSHAKE) {
            Some(acceptor) => {
                let stream = timeout(PATIENCE, acceptor.accept(stream)).await.ok()?.ok()?;
                let client = stream.get_ref().1.peer_certificates().map(|_| CertifiedClient);
                self.speak(stream, client, stopped).await
            }
            None if self.takes_plain => self.speak(stream, None, stopped).await,
            None => None,
        }
    }

    async fn speak(
        self: Arc<Self>,
        stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
        client: Option<CertifiedClient>,
        mut stopped: watch::Receiver<()>,
    ) -> Option<()> {
        let service = hyper::service::service_fn(move |mut request: http::Request<_>| {
            if let Some(client) = client {
                request.extensions_mut().insert(client);
            }
            Arc::clone(&self).answer(request)
        });
        let mut builder = hyper::server::conn::http1::Builder::new();
        builder.timer(TokioTimer::new()).header_read_timeout(PATIENCE);
        let mut connection = std::pin::pin!(builder.serve_connection(TokioIo::new(stream), service));
        tokio::select! {
            ended = connection.as_mut() => return ended.ok(),
            _ = stopped.changed() => connection.as_mut().graceful_shutdown(),
        }
        connection.await.ok()
    }

    async fn answer(
        self: Arc<Self>,
        request: http::Request<hyper::body::Incoming>,
    ) -> io::Result<http::Response<Body>> {
        let (head, body) = request.into_parts();
        let response = match timeout(PATIENCE, Limited::new(body, self.body_limit).collect()).await? {
            Err(_) => respond(413, "text/plain", "too large"),
            Ok(body) => {
                let request = Request::from_parts(head, body.to_bytes().into());
                let handled = tokio::task::spawn_blocking(move || (self.handler)(request)).await?;
                handled.ok_or(io::ErrorKind::ConnectionAborted)?
            }
        };
        let states_length = response.headers().contains_key("content-length");
        // A stated length is sent as it is, even if the body then falls short of it.
        Ok(response.map(|body| match Full::new(Bytes::from(body)) {
            body if states_length => body.map_frame(|frame| frame).boxed(),
            body => body.boxed(),
        }))
    }
}

type Body = http_body_util::combinators::BoxBody<Bytes, std::convert::Infallible>;

fn acceptor(credentials: &Credentials, client_root: Option<Vec<u8>>) -> io::Result<TlsAcceptor> {
    let clients = match client_root {
        Some(root) => {
            let mut roots = rustls::RootCertStore::empty();
            roots.add(root.into()).map_err(io::Error::other)?;
            let verifier = WebPkiClientVerifier::builder_with_provider(roots.into(), Arc::clone(&PROVIDER));
            verifier.allow_unauthenticated().build().map_err(io::Error::other)?
        }
        None => WebPkiClientVerifier::no_client_auth(),
    };
    let (chain, key) = credentials.for_rustls().map_err(io::Error::other)?;
    let config = rustls::ServerConfig::builder_with_provider(Arc::clone(&PROVIDER))
        .with_safe_default_protocol_versions()
        .and_then(|builder| builder.with_client_cert_verifier(clients).with_single_cert(chain, key))
        .map_err(io::Error::other)?;
    Ok(Arc::new(config).into())
}

#[cfg(test)]
mod tests {
    use std::io::{Read, Write};

    use super::*;

    #[test]
    fn an_answer_under_way_is_sent_by_the_time_that_the_server_is_gone() {
        let (listener, (begun, has_begun)) = (Listener::bind(0).unwrap(), std::sync::mpsc::channel());
        let mut client = std::net::TcpStream::connect(("127.0.0.1", listener.port())).unwrap();
        let server = listener.serve(Transport::Plain, 0, move |_| {
            begun.send(()).unwrap();
            std::thread::sleep(Duration::from_millis(100));
            Some(respond(200, "text/plain", "goodbye"))
        });
        client.write_all(b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\n").unwrap();
        has_begun.recv().unwrap();
        drop(server);
        client.set_nonblocking(true).unwrap();
        let mut answer = [0; 12];
        client.read_exact(&mut answer).unwrap();
        assert_eq!(&answer, b"HTTP/1.1 200");
    }
}
