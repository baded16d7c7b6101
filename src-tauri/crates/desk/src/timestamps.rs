//! Gets timestamps: politely, and from the second service if the first fails. A signature never goes without one.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use petschaft_net::{Request, Response};
use petschaft_pki::{Hash, pem, timestamp};
use secrecy::{ExposeSecret, SecretString};
use url::Url;

use crate::batch::Control;
use crate::secrets::Secret;
use crate::{Code, Desk, Problem, Result, lock};

pub(crate) struct Timestamps<'d> {
    desk: &'d Desk,
    services: Vec<Service>,
}

struct Service {
    url: Url,
    authorization: Option<SecretString>,
    state: Mutex<State>,
}

struct State {
    next_turn: Instant,
    interval: Duration,
    /// A service that has failed is left alone for the rest of the batch: some answer insistence with a day's block.
    failure: Option<Problem>,
}

const ATTEMPTS: u32 = 4;
const LONGEST_PAUSE: Duration = Duration::from_secs(120);

impl<'d> Timestamps<'d> {
    pub fn new(desk: &'d Desk) -> Result<Self> {
        let settings = &desk.settings.timestamp;
        let first = settings.url.as_ref().ok_or_else(|| Code::SettingMissing.with("key", "timestamp.url"))?;
        let service = |url: &Url, user: &Option<String>, secret: Secret| {
            let basic = |user: &String| {
                let pair = SecretString::from(format!("{user}:{}", desk.secret(secret)?.expose_secret()));
                Ok::<_, Problem>(format!("Basic {}", pem::base64(pair.expose_secret().as_bytes())).into())
            };
            let interval = settings.per_minute.map_or(Duration::ZERO, |rate| Duration::from_secs(60) / rate);
            let state = Mutex::new(State { next_turn: Instant::now(), interval, failure: None });
            Ok(Service { url: url.clone(), authorization: user.as_ref().map(basic).transpose()?, state })
        };
        let fallback =
            settings.fallback_url.as_ref().map(|url| service(url, &settings.fallback_user, Secret::TimestampFallback));
        let services =
            [service(first, &settings.user, Secret::Timestamp)].into_iter().chain(fallback).collect::<Result<_>>()?;
        Ok(Self { desk, services })
    }

    /// A checked token over data with this digest.
    pub fn token(&self, hash: Hash, digest: &[u8], control: &Control) -> Result<Vec<u8>> {
        let mut outcome = Err(Code::SettingMissing.with("key", "timestamp.url"));
        for service in &self.services {
            outcome = self.ask(service, &timestamp::Request::new(hash, digest.to_vec()), control);
            match &outcome {
                Ok(_) => break,
                Err(problem) => lock(&service.state).failure = Some(problem.clone()),
            }
        }
        outcome
    }

    fn ask(&self, service: &Service, query: &timestamp::Request, control: &Control) -> Result<Vec<u8>> {
        let host = service.url.host_str().unwrap_or_default();
        let mut request = Request::post(service.url.clone(), "application/timestamp-query", query.to_der());
        if let Some(authorization) = &service.authorization {
            request = request.header("authorization", authorization.expose_secret());
        }
        for attempt in 1.. {
            let wait = service.take_turn()?;
            if !wait.is_zero() {
                control.sleep(wait)?;
            }
            let turn = self.desk.http.wait_for_turn(&service.url);
            lock(&service.state).failure.clone().map_or(Ok(()), Err)?;
            let answer = self.desk.http.send_with(&request, turn);
            let pause = Duration::from_millis(125) * 2u32.pow(attempt);
            match answer {
                Ok(reply @ Response { status: 200, .. }) => {
                    let token = query
                        .accept(&reply.body)
                        .map_err(|error| Code::TimestampInvalid.detail(error).with("host", host))?;
                    return Ok(token.signed.raw.to_vec());
                }
                Ok(reply @ Response { status: 429, .. })
                    if attempt < ATTEMPTS && reply.retry_after() <= Some(LONGEST_PAUSE) =>
                {
                    service.pause(reply.retry_after().unwrap_or(pause * 4), Duration::from_millis(250));
                }
                Ok(Response { status: 500.., .. }) if attempt < ATTEMPTS => service.pause(pause, Duration::ZERO),
                Err(error) if error.is_transient() && attempt < ATTEMPTS => service.pause(pause, Duration::ZERO),
                Ok(reply) => {
                    let code =
                        if matches!(reply.status, 401 | 403) { Code::TimestampLogin } else { Code::TimestampRefused };
                    return Err(code
                        .detail(format!("HTTP {} {}", reply.status, reply.excerpt()).trim_end())
                        .with("host", host));
                }
                Err(error) => return Err(Code::TimestampUnreachable.with("cause", Problem::from(error))),
            }
        }
        unreachable!("the last attempt returns")
    }
}

impl Service {
    /// How long to wait before the next request.
    fn take_turn(&self) -> Result<Duration> {
        let mut state = lock(&self.state);
        state.failure.clone().map_or(Ok(()), Err)?;
        let now = Instant::now();
        let turn = state.next_turn.max(now);
        state.next_turn = turn + state.interval;
        Ok(turn - now)
    }

    /// Holds back every request for a while, and keeps them at least `interval` apart afterwards.
    fn pause(&self, duration: Duration, interval: Duration) {
        let mut state = lock(&self.state);
        state.next_turn = state.next_turn.max(Instant::now() + duration);
        state.interval = state.interval.max(interval);
    }
}
