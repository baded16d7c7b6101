//! A name server that puts every name under `.test` on 127.0.0.1, and serves the CAA records.

use std::net::{Ipv4Addr, SocketAddr, UdpSocket};
use std::sync::Arc;
use std::thread::JoinHandle;

use hickory_proto::op::{Message, ResponseCode};
use hickory_proto::rr::rdata::{A, CAA};
use hickory_proto::rr::{RData, Record, RecordType};

use crate::{CAA_DOMAIN, State, lock};

pub(crate) struct Server {
    socket: UdpSocket,
    thread: Option<JoinHandle<()>>,
}

impl Server {
    pub fn start(socket: UdpSocket, state: Arc<State>) -> std::io::Result<Self> {
        let (serving, own) = (socket.try_clone()?, socket.local_addr()?);
        let thread = std::thread::spawn(move || serve(&serving, own, &state));
        Ok(Self { socket, thread: Some(thread) })
    }
}

impl Drop for Server {
    /// A datagram from the socket to itself ends the thread.
    fn drop(&mut self) {
        if self.socket.local_addr().and_then(|own| self.socket.send_to(&[0], own)).is_ok() {
            self.thread.take().map(JoinHandle::join);
        }
    }
}

fn serve(socket: &UdpSocket, own: SocketAddr, state: &State) {
    let mut buffer = [0; 1500];
    loop {
        match socket.recv_from(&mut buffer) {
            Ok((_, sender)) if sender == own => return,
            Ok((length, sender)) => {
                drop(answer(state, &buffer[..length]).map(|answer| socket.send_to(&answer, sender)))
            }
            // Windows reports here that an earlier answer was not delivered.
            Err(_) => {}
        }
    }
}

fn answer(state: &State, datagram: &[u8]) -> Option<Vec<u8>> {
    let request = Message::from_vec(datagram).ok()?;
    let query = request.queries.first()?.clone();
    let name = query.name().to_ascii().to_lowercase();
    let mut response = Message::response(request.metadata.id, request.metadata.op_code);
    (response.metadata.authoritative, response.metadata.recursion_available) = (true, true);
    let caa = |(flags, tag, value): &(u8, String, String)| {
        let mut record = CAA::new_issue(flags & 0x80 != 0, None, Vec::new());
        (record.tag, record.value) = (tag.clone(), value.clone().into_bytes());
        RData::CAA(record)
    };
    let fails = {
        let failures = &mut lock(&state.behaviour).dns_failures;
        std::mem::replace(failures, failures.saturating_sub(1)) > 0
    };
    let data = match query.query_type() {
        _ if fails => {
            response.metadata.response_code = ResponseCode::ServFail;
            Vec::new()
        }
        _ if !name.ends_with(".test.") => {
            response.metadata.response_code = ResponseCode::NXDomain;
            Vec::new()
        }
        RecordType::A => vec![RData::A(A(Ipv4Addr::LOCALHOST))],
        RecordType::CAA if name.trim_end_matches('.') == CAA_DOMAIN => {
            lock(&state.behaviour).caa.iter().map(caa).collect()
        }
        _ => Vec::new(),
    };
    response.add_answers(data.into_iter().map(|data| Record::from_rdata(query.name().clone(), 60, data)));
    response.add_query(query).to_vec().ok()
}
