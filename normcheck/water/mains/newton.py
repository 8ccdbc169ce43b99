"""The global gradient method (Todini and Pilati, 1988), on chains of pipes in series and on devices.

Each step corrects heads and flows together. Valves and pumps change state only between converged solutions.
"""

from dataclasses import dataclass

import numpy as np

from normcheck.plugins.arrays import Floats, Mask, Rows, marked, total
from normcheck.plugins.graphs import Chains, components, reached
from normcheck.water.friction.losses import Losses
from normcheck.water.mains.devices import Devices, State
from normcheck.water.mains.linear import Continuity

STEPS, ROUNDS = 100, 100
#: After this many rounds, only some of the devices change at a time, which breaks cycles among them.
_ALL_AT_ONCE = 6
#: A step under both these sizes, in m/s and m, is the last; the error that it leaves is far smaller.
_VELOCITY, _HEAD = 2e-4, 1e-4
_FIRST_VELOCITY = 0.5


@dataclass(frozen=True)
class Balance:
    """Flows and `unsettled` run over the chains' links and then the devices. Cut-off nodes have no head."""

    heads: Floats
    flows: Floats
    unsettled: Mask


class Newton:
    """Branches are the chains and then the devices. Junctions are their ends, numbered afresh."""

    def __init__(
        self, chains: Chains, losses: Losses, devices: Devices, start: Rows, end: Rows, fixed: Mask
    ) -> None:
        self.chains, self.losses, self.devices = chains, losses, devices
        start, end = np.concatenate([chains.start, start]), np.concatenate([chains.end, end])
        is_junction = marked(len(fixed), start, end)
        number = np.cumsum(is_junction) - 1
        self.junctions = np.flatnonzero(is_junction)
        self.start, self.end, self.fixed = number[start], number[end], fixed[self.junctions]
        self.split = len(chains.start)
        self.zone = components(len(self.junctions), self.start[: self.split], self.end[: self.split])
        self.least_step = np.full(len(start), np.inf)
        np.minimum.at(self.least_step, chains.chain, _VELOCITY * losses.area)

    def solve(self, demand: Floats, level: Floats) -> Balance:
        chains, split = self.chains, self.split
        drawn = np.where(chains.inside, demand[chains.tip], 0)
        self.drawn_before = chains.before(drawn)
        self.demand = demand[self.junctions] + total(self.end[:split], chains.sums(drawn), len(self.junctions))
        self.heads = np.where(self.fixed, level[self.junctions], 0)
        self.flows = np.concatenate([np.zeros(split), self.devices.first_flows()])
        self.states = np.concatenate([np.full(split, State.OPEN), self.devices.first_states()])
        for round_ in range(ROUNDS):
            wet, trend = self._wet()
            unsettled = self._converge(wet, fresh=round_ == 0)
            heads = np.where(wet, self.heads, trend)
            wanted = self.devices.next_states(
                self.states[split:], self.flows[split:], heads[self.start[split:]], heads[self.end[split:]]
            )
            changing = np.flatnonzero(wanted != self.states[split:])
            unsettled[split + changing] = True
            if not len(changing):
                break
            if round_ >= _ALL_AT_ONCE:
                changing = np.random.default_rng(round_).permutation(changing)[: (len(changing) + 1) // 2]
            self.states[split + changing] = wanted[changing]
        return self._balance(len(demand), wet, unsettled)

    def _wet(self) -> tuple[Mask, Floats]:
        """The junctions that get their head from a fixed level, and the infinity that the others tend to."""
        size, split = len(self.junctions), self.split
        start, end, states = self.zone[self.start[split:]], self.zone[self.end[split:]], self.states[split:]
        open_, imposed = states == State.OPEN, states == State.IMPOSED
        group = components(size, start[open_], end[open_])
        start, end, group = group[start], group[end], group[self.zone]
        holding, flows = states == State.HOLDING, self.devices.imposed[imposed]
        wet, _ = reached(marked(size, group[self.fixed]), start[holding], end[holding])
        surplus = (
            total(end[imposed], flows, size)
            - total(start[imposed], flows, size)
            - total(group, self.demand, size)
        )
        return wet[group], np.where(surplus > 0, np.inf, -np.inf)[group]

    def _converge(self, wet: Mask, fresh: bool) -> Mask:
        """Returns the branches that were still moving at the last step."""
        start, end, size = self.start, self.end, len(self.junctions)
        live: Mask = wet[start] & wet[end] & (self.states != State.SHUT)
        holding, imposed = self.states == State.HOLDING, self.states == State.IMPOSED
        self.flows[self.split :] = np.where(imposed[self.split :], self.devices.imposed, self.flows[self.split :])
        self.flows[~live] = 0
        # A valve that holds its setting acts as if fed from that level plus its own loss.
        ceiling = np.concatenate([np.zeros(self.split), self.devices.ceiling - self.devices.gain])
        system, free = Continuity(start, end, wet & ~self.fixed), live & ~imposed

        def drops() -> Floats:
            drops: Floats = np.where(holding, ceiling, self.heads[start]) - self.heads[end]
            return drops

        loss, slope = self._losses(self.flows, linear=fresh)
        for number in range(STEPS):
            outlet = free / slope
            inlet, trial = outlet * ~holding, self.flows + outlet * (drops() - loss)
            change = system.solve(
                inlet, outlet, total(end, trial, size) - total(start, trial, size) - self.demand
            )
            step = trial + inlet * change[start] - outlet * change[end] - self.flows
            if not np.isfinite(step).all():
                return live
            self.heads += change
            moving: Mask = (np.abs(step) > self.least_step) | (np.abs(step * slope) > _HEAD)
            if number and not moving.any():
                self.flows += step
                break
            # The first step restores continuity, which later ones then keep whatever their length.
            share, loss, slope = self._advance(step, drops(), loss if number else None)
            self.flows += share * step
        return moving

    def _advance(self, step: Floats, drops: Floats, before: Floats | None) -> tuple[float, Floats, Floats]:
        """How much of a step to take, and the losses there. The network's energy must not rise again by much."""
        falling = -np.inf if before is None else min(float(step @ (before - drops)), 0)
        share = 1.0
        for attempt in range(20):
            loss, slope = self._losses(self.flows + share * step)
            rising = float(step @ (loss - drops))
            if rising <= -falling / 2 or attempt == 19:
                break
            share *= max(falling / (falling - rising), 0.1)
        return share, loss, slope

    def _losses(self, flows: Floats, *, linear: bool = False) -> tuple[Floats, Floats]:
        along = flows[self.chains.chain] - self.drawn_before
        if linear:
            # A first guess in which loss is proportional to flow leaves no water circling in a still loop.
            usual = _FIRST_VELOCITY * self.losses.area
            slope = self.losses.at(usual) / usual
            loss = slope * along
        else:
            loss, slope = self.losses.with_slope(along)
        device_loss, device_slope = self.devices.at(flows[self.split :])
        return np.append(self.chains.sums(loss), device_loss), np.append(self.chains.sums(slope), device_slope)

    def _balance(self, size: int, wet: Mask, unsettled: Mask) -> Balance:
        chains, heads = self.chains, np.full(size, np.nan)
        heads[self.junctions] = np.where(wet, self.heads, np.nan)
        along = self.flows[chains.chain] - self.drawn_before
        loss = self.losses.at(along)
        inner = heads[chains.start][chains.chain] - chains.before(loss) - loss
        heads[chains.tip[chains.inside]] = inner[chains.inside]
        flows = np.append(along * chains.sign, self.flows[self.split :])
        return Balance(heads, flows, np.append(unsettled[chains.chain], unsettled[self.split :]))
