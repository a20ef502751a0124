//! Occlusion queries.

use super::Machine;
use crate::args::pointers::Output;
use crate::constants::*;
use crate::device::Query;
use crate::error::{Error, Result, one_of};
use crate::state::value::{Value, integer};

impl Machine {
    pub(crate) fn generate_queries(&mut self, count: i32, names: &Output<u32>) -> Result {
        self.queries.all.generate(count, names)
    }

    pub(crate) fn delete_queries(&mut self, names: &[u32]) -> Result {
        for &name in names {
            if self.queries.running == Some(name) {
                self.end_query(GL_SAMPLES_PASSED)?;
            }
            self.queries.earlier.remove(&name);
            if let Some(query) = self.queries.all.remove(name) {
                self.renderer.device().delete_query(query);
            }
        }
        Ok(())
    }

    pub(super) fn destroy_queries(&mut self) {
        std::mem::take(&mut self.queries)
            .all
            .values()
            .for_each(|query| self.renderer.device().delete_query(*query));
    }

    pub(crate) fn is_query(&self, name: u32) -> Result<bool> {
        Ok(self.queries.all.get(name).is_some())
    }

    pub(crate) fn begin_query(&mut self, target: u32, name: u32) -> Result {
        one_of(target, &[GL_SAMPLES_PASSED])?;
        if let Some(running) = self.queries.running {
            return Err(Error::operation(format_args!("query {running} is still running")));
        }
        let query = match self.queries.all.get(name) {
            _ if name == 0 => return Err(Error::operation("0 is not a query's name")),
            Some(query) => *query,
            None => {
                let query = self.renderer.device().create_query()?;
                let inserted = self.queries.all.insert(name, query);
                inserted
                    .inspect_err(|_| self.renderer.device().delete_query(query))
                    .map(|()| query)?
            }
        };
        self.draw_pending();
        self.renderer.device().count_samples(Some(query));
        self.queries.earlier.remove(&name);
        self.queries.running = Some(name);
        Ok(())
    }

    pub(crate) fn end_query(&mut self, target: u32) -> Result {
        one_of(target, &[GL_SAMPLES_PASSED])?;
        self.queries.running.take().ok_or_else(|| Error::operation("no query is running"))?;
        self.draw_pending();
        self.renderer.device().count_samples(None);
        Ok(())
    }

    /// Keeps out of any running query the draws of `act`, which OpenGL does not see as fragments.
    pub(super) fn uncounted(&mut self, act: impl FnOnce(&mut Self) -> Result) -> Result {
        self.pause_query();
        let outcome = act(self);
        self.resume_query();
        outcome
    }

    /// Leaves the driver's one place for a query to the other contexts that draw through it.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn yield_query(&mut self) {
        if self.queries.running.is_some() {
            self.draw_pending();
            self.pause_query();
        }
    }

    pub(super) fn pause_query(&mut self) {
        let Some((name, query)) = self.running_query() else { return };
        if std::mem::replace(&mut self.queries.is_paused, true) {
            return;
        }
        self.renderer.device().count_samples(None);
        let earlier = self.queries.earlier.entry(name).or_default();
        *earlier = earlier.saturating_add(self.renderer.device().query_result(query));
    }

    pub(crate) fn resume_query(&mut self) {
        if std::mem::take(&mut self.queries.is_paused)
            && let Some((_, query)) = self.running_query()
        {
            self.renderer.device().count_samples(Some(query));
        }
    }

    fn running_query(&self) -> Option<(u32, Query)> {
        self.queries.running.and_then(|name| Some((name, *self.queries.all.get(name)?)))
    }

    pub(crate) fn query_target_parameter(&self, target: u32, pname: u32) -> Result<Value> {
        one_of(target, &[GL_SAMPLES_PASSED])?;
        Ok(match one_of(pname, &[GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS])? {
            GL_CURRENT_QUERY => integer(self.queries.running.unwrap_or(0)),
            _ if self.state.limits.lacks.sample_counts => integer(1),
            _ => integer(u32::BITS),
        })
    }

    pub(crate) fn query_parameter(&mut self, name: u32, pname: u32) -> Result<Value> {
        let query = *self
            .queries
            .all
            .get(name)
            .ok_or_else(|| Error::operation(format_args!("there is no query {name}")))?;
        if self.queries.running == Some(name) {
            return Err(Error::operation(format_args!("query {name} is still running")));
        }
        if one_of(pname, &[GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE])? != GL_QUERY_RESULT {
            return Ok(integer(self.renderer.device().is_query_ready(query)));
        }
        let earlier = self.queries.earlier.get(&name).copied().unwrap_or(0);
        let real = self.renderer.device().query_result(query).saturating_add(earlier);
        if self.state.limits.lacks.sample_counts {
            return Ok(integer(real.min(1)));
        }
        Ok(integer(real.div_ceil(self.state.framebuffer.scale.pow(2) as u32)))
    }
}
