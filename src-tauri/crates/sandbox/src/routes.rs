//! Sends each request to its service, through any fault that was asked for.

use petschaft_net::server::{Request, Response, header, respond};

use crate::behaviour::{Endpoint, Fault};
use crate::signing::{Denial, broker, csc, oauth, phone};
use crate::zulab::Refusal;
use crate::{State, lock, login, responders, zulab};

pub(crate) fn answer(state: &State, request: &Request, is_tls: bool) -> Option<Response> {
    let (root, elsewhere) = {
        let behaviour = lock(&state.behaviour);
        (behaviour.root, behaviour.elsewhere)
    };
    let Some(endpoint) = endpoint(request, is_tls, root) else {
        return Some(
            elsewhere.map_or_else(|| Refusal(10, "No such resource.").response(), |page| page(request.uri().path())),
        );
    };
    let earlier = {
        let mut calls = lock(&state.calls);
        let (count, last) = calls.entry(endpoint).or_default();
        last.clone_from(request.body());
        std::mem::replace(count, *count + 1)
    };
    let (delay, faults) = {
        let behaviour = lock(&state.behaviour);
        (behaviour.delay, behaviour.faults.clone())
    };
    std::thread::sleep(delay);
    let fault = faults(endpoint, earlier);
    match fault {
        Some(Fault::Code(code)) => return Some(Refusal(code, "A fault that the sandbox was asked for.").response()),
        Some(Fault::Page(status)) => {
            return Some(respond(status, "text/html", "<html><h1>Sample proxy</h1><p>Blocked.</p></html>"));
        }
        Some(Fault::Drop) => return None,
        Some(Fault::Expire) => {
            state.zulab.expire_all();
            state.ra.forget_tokens();
            state.signing.oauth.expire_tokens();
        }
        _ => {}
    }
    let mut response = serve(state, endpoint, request);
    match fault {
        Some(Fault::Lose) => return None,
        Some(Fault::Slow(duration)) => std::thread::sleep(duration),
        Some(Fault::Rewrite(rewrite)) => rewrite(&mut response),
        Some(Fault::CutOff) => {
            let length = response.body().len();
            response.headers_mut().insert("content-length", (length + 1).into());
            response.body_mut().truncate(length / 2);
        }
        _ => {}
    }
    Some(response)
}

fn endpoint(request: &Request, is_tls: bool, root: &str) -> Option<Endpoint> {
    let path = request.uri().path();
    let path = if is_tls && path.contains("/zulab/") { path.strip_prefix(root)? } else { path };
    Some(match (is_tls, path) {
        (true, "/zulab/ping") => Endpoint::Ping,
        (true, "/zulab/startTransactions") => Endpoint::Start,
        (true, "/zulab/claim") => Endpoint::Claim,
        (true, "/zulab/rt1-generate") => Endpoint::Rt1,
        (true, "/zulab/rt2-sign") => Endpoint::Rt2,
        (true, "/zulab/list/update") if request.method() == "HEAD" => Endpoint::ListHead,
        (true, "/zulab/list/update") => Endpoint::List,
        (true, "/ra/api/info") => Endpoint::RaInfo,
        (true, "/ra/api/auth/login") => Endpoint::RaLogin,
        (true, "/ra/api/evidences/import") => Endpoint::RaImport,
        (true, "/ra/api/evidences/verify") => Endpoint::RaVerify,
        (true, "/ra/api/evidences/lookup") => Endpoint::RaLookup,
        (true, "/api/auth/realms/broker/.well-known/webfinger") => Endpoint::Eligibility,
        (true, "/api/auth/realms/broker/protocol/openid-connect/oauth-authorize") => Endpoint::BrokerAuthorize,
        (true, "/api/auth/realms/broker/protocol/openid-connect/oauth-token") => Endpoint::BrokerToken,
        (true, "/api/pwd-otp-auth/verify-pwd" | "/api/pwd-otp-auth/verify-otp") => Endpoint::BrokerProof,
        (true, broker::SIGNING_PATH) => Endpoint::SignDoc,
        (false, "/csc/v1/credentials/authorize" | "/csc/v2/credentials/authorize") => Endpoint::CscAuthorize,
        (false, "/csc/v1/signatures/signHash" | "/csc/v2/signatures/signHash") => Endpoint::CscSign,
        (false, path) if path.starts_with("/csc/v1/") || path.starts_with("/csc/v2/") => Endpoint::Csc,
        (false, path) if path.starts_with("/login/") => Endpoint::OAuth,
        (false, "/phone") => Endpoint::Phone,
        (false, "/zulab/authenticate") => Endpoint::Authenticate,
        (false, path) if path.starts_with("/zulab/login/") => Endpoint::Login,
        (false, "/tsa") => Endpoint::Timestamp,
        (false, "/tsa2") => Endpoint::SecondTimestamp,
        (false, "/ocsp") => Endpoint::Ocsp,
        (false, "/root.crl" | "/issuing.crl") => Endpoint::Crl,
        (false, "/root.der" | "/issuing.der") => Endpoint::Issuer,
        (false, "/trusted-list.xml") => Endpoint::TrustedList,
        _ => return None,
    })
}

fn serve(state: &State, endpoint: Endpoint, request: &Request) -> Response {
    let authority = &state.authority;
    let issuer = if request.uri().path().starts_with("/root") { &authority.root } else { &authority.issuing };
    let (clock_offset, demanded) = {
        let behaviour = lock(&state.behaviour);
        (behaviour.clock_offset, behaviour.timestamp_authorization.clone())
    };
    match endpoint {
        Endpoint::Authenticate => login::page(state, request),
        Endpoint::Login => login::step(state, request),
        Endpoint::Timestamp if demanded.is_some_and(|demanded| header(request, "authorization") != demanded) => {
            respond(401, "text/plain", "")
        }
        Endpoint::Timestamp | Endpoint::SecondTimestamp => {
            respond(200, "application/timestamp-reply", responders::timestamp(authority, request.body(), clock_offset))
        }
        Endpoint::Ocsp => respond(200, "application/ocsp-response", responders::ocsp(authority, request.body())),
        Endpoint::Crl => respond(200, "application/pkix-crl", authority.crl(issuer)),
        Endpoint::Issuer => respond(200, "application/pkix-cert", issuer.certificate.der()),
        Endpoint::TrustedList => respond(200, "application/xml", responders::trusted_list(authority)),
        Endpoint::RaInfo | Endpoint::RaLogin | Endpoint::RaImport | Endpoint::RaVerify | Endpoint::RaLookup => {
            state.ra.serve(authority, endpoint, request)
        }
        Endpoint::Phone => phone::serve(state, request),
        Endpoint::Eligibility
        | Endpoint::BrokerAuthorize
        | Endpoint::BrokerProof
        | Endpoint::BrokerToken
        | Endpoint::SignDoc => broker::serve(state, endpoint, request).unwrap_or_else(Denial::response),
        Endpoint::Csc | Endpoint::CscAuthorize | Endpoint::CscSign => {
            csc::serve(state, request).unwrap_or_else(Denial::response)
        }
        Endpoint::OAuth => oauth::serve(state, request).unwrap_or_else(Denial::response),
        _ => zulab::serve(state, endpoint, request).unwrap_or_else(Refusal::response),
    }
}
