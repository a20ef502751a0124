//! What a program prints, in bounded memory.

use std::io::Read;
use std::process::Child;
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

const MOST_START_BYTES: usize = 4 << 20;
const MOST_END_BYTES: usize = 4096;

#[derive(Default)]
pub(crate) struct Output {
    /// How standard output and standard error start.
    pub(crate) starts: [Vec<u8>; 2],
    /// How the two end, mixed.
    end: Vec<u8>,
}

impl Output {
    fn add(&mut self, stream: usize, bytes: &[u8]) {
        let start = &mut self.starts[stream];
        start.extend_from_slice(&bytes[..bytes.len().min(MOST_START_BYTES - start.len())]);
        self.end.extend_from_slice(bytes);
        self.end.drain(..self.end.len().saturating_sub(MOST_END_BYTES));
    }

    /// Whether [`starts`](Self::starts) has all of a stream.
    pub(crate) fn is_whole(&self, stream: usize) -> bool {
        self.starts[stream].len() < MOST_START_BYTES
    }

    pub(crate) fn end(&self) -> String {
        harmless(&String::from_utf8_lossy(&self.end))
    }
}

/// A program's text, without anything that would command a terminal.
pub(crate) fn harmless(text: &str) -> String {
    text.replace(|it: char| it.is_control() && !"\n\t".contains(it), "")
}

/// Reads a child's two pipes as they fill.
pub(super) struct Listener {
    output: Arc<Mutex<Output>>,
    /// Disconnected once both are closed.
    readers: Receiver<()>,
}

impl Listener {
    pub(super) fn start(child: &mut Child) -> Self {
        let (output, (alive, readers)) = (Arc::<Mutex<Output>>::default(), channel());
        let pipes: [Option<Box<dyn Read + Send>>; 2] = [
            child.stdout.take().map(|pipe| Box::new(pipe) as _),
            child.stderr.take().map(|pipe| Box::new(pipe) as _),
        ];
        for (stream, mut pipe) in pipes.into_iter().flatten().enumerate() {
            let (output, alive) = (output.clone(), alive.clone());
            std::thread::spawn(move || {
                let (_alive, mut buffer) = (alive, vec![0; 1 << 16]);
                while let Ok(length @ 1..) = pipe.read(&mut buffer) {
                    output
                        .lock()
                        .unwrap_or_else(PoisonError::into_inner)
                        .add(stream, &buffer[..length]);
                }
            });
        }
        Self { output, readers }
    }

    /// Call it once the child has ended.
    pub(super) fn finish(self) -> Output {
        // A process that got away may hold a pipe for ever.
        _ = self.readers.recv_timeout(Duration::from_secs(2));
        std::mem::take(&mut self.output.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
