//! Tests a remote signing service as far as that takes no approval and no login.

use jiff::{SignedDuration, Timestamp};
use petschaft_common::messages::swiss_date;
use petschaft_common::{Code, Control, Problem, Result};
use petschaft_signer::remote::csc::Csc;
use petschaft_signer::{Approval, Holder, PinAnswer, PinQuestion};

use super::{Finding, Health, diagnose_certificate, or_fine};
use crate::Desk;
use crate::settings::SignerKind;

/// Nothing that is tested here asks anything of the person.
struct Nobody;

const EXPIRY_WARNING: SignedDuration = SignedDuration::from_hours(30 * 24);

pub(super) fn diagnose(desk: &Desk) -> Result<Finding> {
    let control = Control::default();
    if desk.settings.signer.kind == SignerKind::Csc {
        let (name, needs_login) =
            Csc::probe(desk.csc_account()?, desk.line(desk.http.clone(), Box::new(Nobody), &control))?;
        if needs_login {
            return Ok((Health::Ok, Code::DoctorService.with("name", name)));
        }
    }
    let service = desk.service(Box::new(Nobody), &control)?;
    let mut warnings = service.get_ready()?;
    if let [certificate, issuers @ ..] = service.chain() {
        desk.require_own(&certificate.holder())?;
        if desk.settings.claims() && service.scheme() != petschaft_batch::live::CLAIM_SCHEME {
            return Err(Code::ClaimNeedsRsa.detail(service.scheme().name()));
        }
        return diagnose_certificate(desk, certificate, issuers, warnings);
    }
    let end = desk.client_key()?.1.not_after();
    if end < Timestamp::now() + EXPIRY_WARNING {
        warnings.push(Code::ClientCertificateExpiring.with("date", swiss_date(end)));
    }
    Ok(or_fine(warnings.into_iter().next(), Code::DoctorSwisscom.with("date", swiss_date(end))))
}

impl Holder for Nobody {
    fn pin(&self, _: PinQuestion, _: Option<Problem>) -> PinAnswer {
        PinAnswer::Cancelled
    }

    fn waiting(&self, _: Problem) {}

    fn approving(&self, _: Approval) {}

    fn resumed(&self) {}

    fn note(&self, _: Problem) {}
}
