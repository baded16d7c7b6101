//! A request's body that tells how far it has got, so that a slow upload is not taken for a dead one.

use std::convert::Infallible;
use std::pin::Pin;
use std::task::{Context, Poll};
use std::time::Duration;

use bytes::Bytes;
use hyper::body::{Body, Frame, SizeHint};
use tokio::sync::watch;
use tokio::time::{Instant, timeout_at};

pub(crate) struct Upload {
    rest: Bytes,
    taken: usize,
    /// When all that was taken should have left this machine.
    gone_by: watch::Sender<Instant>,
}

/// Watches an [`Upload`].
pub(crate) struct Progress(watch::Receiver<Instant>);

const CHUNK: usize = 16 << 10;
/// The system takes up to this much before it has sent any of it, and does not say when it has.
const BUFFERED: usize = 4 << 20;
/// That much is given time for the slowest line that we expect.
const BYTES_PER_SECOND: f64 = 65_536.0;

impl Upload {
    pub fn new(body: Bytes) -> (Self, Progress) {
        let (gone_by, progress) = watch::channel(Instant::now());
        (Self { rest: body, taken: 0, gone_by }, Progress(progress))
    }
}

impl Progress {
    /// None if `call` has not ended within `patience` of the upload's last step.
    pub async fn unless_stalled<T>(self, patience: Duration, call: impl Future<Output = T>) -> Option<T> {
        let mut call = std::pin::pin!(call);
        loop {
            let gone_by = *self.0.borrow();
            match timeout_at(gone_by + patience, call.as_mut()).await {
                Err(_) if *self.0.borrow() > gone_by => {}
                ended => return ended.ok(),
            }
        }
    }
}

impl Body for Upload {
    type Data = Bytes;
    type Error = Infallible;

    fn poll_frame(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
        let length = self.rest.len().min(CHUNK);
        self.taken += length;
        let draining = Duration::from_secs_f64(self.taken.min(BUFFERED) as f64 / BYTES_PER_SECOND);
        self.gone_by.send_replace(Instant::now() + draining);
        Poll::Ready((length > 0).then(|| Ok(Frame::data(self.rest.split_to(length)))))
    }

    fn is_end_stream(&self) -> bool {
        self.rest.is_empty()
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.rest.len() as u64)
    }
}
