//! A PKCS#11 module that wraps SoftHSM, and is as unkind as real cards.
//!
//! `CARD_WRAPS` names SoftHSM; without it, [`token`] stands in. `CARD_STATE` names a folder with one file for each quirk or counter:
//!
//! | File | Meaning |
//! |---|---|
//! | `always-authenticate` | Every signature needs a context login; the file holds the signature PIN |
//! | `general-error` | A wrong PIN is reported as `CKR_GENERAL_ERROR` |
//! | `late-refusal` | A wrong signature PIN is told only by `C_Sign`, with this number |
//! | `pad` | The reader has a PIN pad; the file holds what is typed on it |
//! | `mechanisms` | The only mechanisms offered, as numbers |
//! | `slow` | Milliseconds that a signature takes |
//! | `remove-after` | The card is pulled out after this many signatures |
//! | `remove-now` | The card is pulled out during the next signature |
//! | `removed` | The card is out for as long as this exists |
//! | `garble` | Signatures are wrong |
//! | `hang` | `C_Finalize` never returns |
//! | `hang-signing` | `C_Sign` never returns, and makes the file `hanging` |
//! | `log-out-after` | The login is dropped after this many signatures |
//! | `unlocked` | Another program has logged in with this PIN, until `C_Logout` |
//! | `stays-unlocked` | And `C_Logout` does not change that |
//! | `wrong-card-pin`, `wrong-signature-pin` | Failed attempts; three lock that PIN |
//! | `logins`, `signatures` | Calls so far |
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks, clippy::missing_safety_doc, clippy::unwrap_used)]

mod token;

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{LazyLock, Mutex};
use std::time::Duration;

use cryptoki_sys::*;

static INNER: LazyLock<CK_FUNCTION_LIST> = LazyLock::new(|| unsafe {
    let Ok(path) = std::env::var("CARD_WRAPS") else { return token::functions() };
    let library = Box::leak(Box::new(Pkcs11::new(path).unwrap()));
    let mut list = std::ptr::null_mut();
    library.C_GetFunctionList(&raw mut list);
    list.read_unaligned()
});

static OUTER: LazyLock<CK_FUNCTION_LIST> = LazyLock::new(|| CK_FUNCTION_LIST {
    C_Finalize: Some(finalize),
    C_GetSlotList: Some(slot_list),
    C_GetSlotInfo: Some(slot_info),
    C_GetTokenInfo: Some(token_info),
    C_GetMechanismList: Some(mechanism_list),
    C_GetAttributeValue: Some(attribute_value),
    C_OpenSession: Some(open_session),
    C_Login: Some(login),
    C_Logout: Some(logout),
    C_SignInit: Some(sign_init),
    C_Sign: Some(sign),
    ..*INNER
});

static CONTEXT_LOGIN: AtomicBool = AtomicBool::new(false);
/// Sessions that were open when the card was pulled out stay dead.
static LIVE_SESSIONS: Mutex<Vec<CK_SESSION_HANDLE>> = Mutex::new(Vec::new());

const ATTEMPTS: u64 = 3;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn C_GetFunctionList(list: *mut *mut CK_FUNCTION_LIST) -> CK_RV {
    unsafe { *list = std::ptr::from_ref(&*OUTER).cast_mut() };
    CKR_OK
}

fn file(name: &str) -> PathBuf {
    PathBuf::from(std::env::var("CARD_STATE").unwrap()).join(name)
}

fn quirk(name: &str) -> Option<String> {
    std::fs::read_to_string(file(name)).ok()
}

fn number(name: &str) -> u64 {
    quirk(name).and_then(|text| text.parse().ok()).unwrap_or(0)
}

fn count(name: &str) -> u64 {
    let next = number(name) + 1;
    std::fs::write(file(name), next.to_string()).unwrap();
    next
}

fn is_removed() -> bool {
    quirk("removed").inspect(|_| LIVE_SESSIONS.lock().unwrap().clear()).is_some()
}

fn is_dead(session: CK_SESSION_HANDLE) -> bool {
    is_removed() || !LIVE_SESSIONS.lock().unwrap().contains(&session)
}

/// Leaves no copy behind, since a test searches the process's memory for one.
fn is_signature_pin(pin: &[u8]) -> bool {
    let mut right = std::fs::read(file("always-authenticate")).unwrap_or_default();
    let is_right = right == pin;
    right.fill(0);
    is_right
}

fn mechanisms() -> Option<Vec<CK_MECHANISM_TYPE>> {
    quirk("mechanisms").map(|list| list.split_whitespace().map(|number| number.parse().unwrap()).collect())
}

unsafe extern "C" fn finalize(reserved: CK_VOID_PTR) -> CK_RV {
    while quirk("hang").is_some() {
        std::thread::sleep(Duration::from_secs(1));
    }
    unsafe { INNER.C_Finalize.unwrap()(reserved) }
}

unsafe extern "C" fn slot_list(with_token: CK_BBOOL, slots: CK_SLOT_ID_PTR, length: CK_ULONG_PTR) -> CK_RV {
    if is_removed() {
        unsafe { *length = 0 };
        return CKR_OK;
    }
    unsafe { INNER.C_GetSlotList.unwrap()(with_token, slots, length) }
}

unsafe extern "C" fn slot_info(_: CK_SLOT_ID, info: CK_SLOT_INFO_PTR) -> CK_RV {
    let flags = if is_removed() { 0 } else { CKF_TOKEN_PRESENT };
    unsafe { info.write_unaligned(CK_SLOT_INFO { flags, ..Default::default() }) };
    CKR_OK
}

unsafe extern "C" fn token_info(slot: CK_SLOT_ID, info: CK_TOKEN_INFO_PTR) -> CK_RV {
    if is_removed() {
        return CKR_TOKEN_NOT_PRESENT;
    }
    let status = unsafe { INNER.C_GetTokenInfo.unwrap()(slot, info) };
    let counter = match ATTEMPTS.saturating_sub(number("wrong-card-pin")) {
        0 => CKF_USER_PIN_LOCKED,
        1 => CKF_USER_PIN_COUNT_LOW | CKF_USER_PIN_FINAL_TRY,
        ATTEMPTS => 0,
        _ => CKF_USER_PIN_COUNT_LOW,
    };
    let pad = quirk("pad").map_or(0, |_| CKF_PROTECTED_AUTHENTICATION_PATH);
    unsafe { (*info).flags = (*info).flags & !CKF_USER_PIN_COUNT_LOW | counter | pad };
    status
}

unsafe extern "C" fn mechanism_list(slot: CK_SLOT_ID, list: CK_MECHANISM_TYPE_PTR, length: CK_ULONG_PTR) -> CK_RV {
    let Some(only) = mechanisms() else { return unsafe { INNER.C_GetMechanismList.unwrap()(slot, list, length) } };
    unsafe {
        *length = only.len() as CK_ULONG;
        if !list.is_null() {
            list.copy_from(only.as_ptr(), only.len());
        }
    }
    CKR_OK
}

unsafe extern "C" fn attribute_value(
    session: CK_SESSION_HANDLE,
    object: CK_OBJECT_HANDLE,
    template: CK_ATTRIBUTE_PTR,
    length: CK_ULONG,
) -> CK_RV {
    let status = unsafe { INNER.C_GetAttributeValue.unwrap()(session, object, template, length) };
    for attribute in (0..length as usize).map(|index| unsafe { template.add(index).read_unaligned() }) {
        if attribute.type_ == CKA_ALWAYS_AUTHENTICATE
            && !attribute.pValue.is_null()
            && file("always-authenticate").exists()
        {
            unsafe { *attribute.pValue.cast::<CK_BBOOL>() = CK_TRUE };
        }
    }
    status
}

unsafe extern "C" fn open_session(
    slot: CK_SLOT_ID,
    flags: CK_FLAGS,
    application: CK_VOID_PTR,
    notify: CK_NOTIFY,
    session: CK_SESSION_HANDLE_PTR,
) -> CK_RV {
    let status = unsafe { INNER.C_OpenSession.unwrap()(slot, flags, application, notify, session) };
    LIVE_SESSIONS.lock().unwrap().push(unsafe { *session });
    status
}

unsafe extern "C" fn login(
    session: CK_SESSION_HANDLE,
    user: CK_USER_TYPE,
    pin: CK_UTF8CHAR_PTR,
    length: CK_ULONG,
) -> CK_RV {
    count("logins");
    let mut pin = match (quirk("pad"), pin.is_null()) {
        (Some(typed), true) => typed.into_bytes(),
        (None, false) => unsafe { std::slice::from_raw_parts(pin, length as usize) }.to_vec(),
        _ => return CKR_ARGUMENTS_BAD,
    };
    if let Some(mut other) = quirk("unlocked").filter(|_| user == CKU_USER) {
        unsafe { INNER.C_Login.unwrap()(session, user, other.as_mut_ptr(), other.len() as CK_ULONG) };
        return CKR_USER_ALREADY_LOGGED_IN;
    }
    let counter = if user == CKU_CONTEXT_SPECIFIC { "wrong-signature-pin" } else { "wrong-card-pin" };
    let status = match user {
        _ if is_dead(session) => return CKR_DEVICE_REMOVED,
        _ if number(counter) >= ATTEMPTS => return CKR_PIN_LOCKED,
        CKU_CONTEXT_SPECIFIC if is_signature_pin(&pin) => CKR_OK,
        CKU_CONTEXT_SPECIFIC => CKR_PIN_INCORRECT,
        _ => unsafe { INNER.C_Login.unwrap()(session, user, pin.as_mut_ptr(), pin.len() as CK_ULONG) },
    };
    pin.fill(0);
    CONTEXT_LOGIN.store(user == CKU_CONTEXT_SPECIFIC && status == CKR_OK, SeqCst);
    if status != CKR_PIN_INCORRECT {
        return status;
    }
    count(counter);
    if user == CKU_CONTEXT_SPECIFIC && quirk("late-refusal").is_some() {
        return CKR_OK;
    }
    quirk("general-error").map_or(status, |_| CKR_GENERAL_ERROR)
}

unsafe extern "C" fn logout(session: CK_SESSION_HANDLE) -> CK_RV {
    if quirk("stays-unlocked").is_none() {
        let _ = std::fs::remove_file(file("unlocked"));
    }
    let status = unsafe { INNER.C_Logout.unwrap()(session) };
    if is_dead(session) { CKR_DEVICE_ERROR } else { status }
}

unsafe extern "C" fn sign_init(
    session: CK_SESSION_HANDLE,
    mechanism: CK_MECHANISM_PTR,
    key: CK_OBJECT_HANDLE,
) -> CK_RV {
    CONTEXT_LOGIN.store(false, SeqCst);
    match mechanisms() {
        _ if is_dead(session) => CKR_DEVICE_REMOVED,
        Some(only) if !only.contains(&unsafe { mechanism.read_unaligned().mechanism }) => CKR_MECHANISM_INVALID,
        _ => unsafe { INNER.C_SignInit.unwrap()(session, mechanism, key) },
    }
}

unsafe extern "C" fn sign(
    session: CK_SESSION_HANDLE,
    data: CK_BYTE_PTR,
    data_length: CK_ULONG,
    signature: CK_BYTE_PTR,
    length: CK_ULONG_PTR,
) -> CK_RV {
    if file("always-authenticate").exists() && !CONTEXT_LOGIN.swap(false, SeqCst) {
        return quirk("late-refusal").map_or(CKR_USER_NOT_LOGGED_IN, |status| status.parse().unwrap());
    }
    if std::fs::rename(file("remove-now"), file("removed")).is_ok() && is_removed() {
        return CKR_DEVICE_ERROR;
    }
    while quirk("hang-signing").is_some() {
        count("hanging");
        std::thread::sleep(Duration::from_secs(1));
    }
    let started = std::time::Instant::now();
    let status = unsafe { INNER.C_Sign.unwrap()(session, data, data_length, signature, length) };
    std::thread::sleep(Duration::from_millis(number("slow")).saturating_sub(started.elapsed()));
    if quirk("garble").is_some() {
        unsafe { *signature.add(5) ^= 1 };
    }
    let signatures = count("signatures");
    if signatures == number("log-out-after") {
        let _ = std::fs::remove_file(file("unlocked"));
        unsafe { INNER.C_Logout.unwrap()(session) };
    }
    if signatures == number("remove-after") {
        std::fs::write(file("removed"), "").unwrap();
        is_removed();
    }
    status
}
