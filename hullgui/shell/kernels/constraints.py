"""Bars, supports, frames and ends. A constraint is imposed by projecting velocities, weighted by mass."""

from __future__ import annotations

from hullgui.runtime.arrays import Floats
from hullgui.shell.kernels.lanes import inlined
from hullgui.shell.kernels.layout import (
    ACROSS,
    ALONG,
    DEAD_LOAD,
    DISPLACEMENT,
    INVERSE_INERTIA,
    INVERSE_MASS,
    ORIGIN,
    SHIFT,
    SPIN,
    EndArrays,
    JointArrays,
)
from hullgui.shell.results import Singles


@inlined
def _place(nodes: Singles, row: int, axis: int) -> float:
    return 1.0 * nodes[row, ORIGIN + axis] + nodes[row, DISPLACEMENT + axis]  # type: ignore[no-any-return]


@inlined
def strain_bars(nodes: Singles, forces: Singles, joints: JointArrays) -> None:
    """Stretch each bar by its nodes' velocities, up to its strength, and add its force to theirs."""
    for bar in range(len(joints.bar_force)):
        start, end = joints.bar_rows[bar, 0], joints.bar_rows[bar, 1]
        squared = stretch = 0.0
        for axis in range(3):
            span = _place(nodes, end, axis) - _place(nodes, start, axis)
            squared += span * span
            stretch += span * (nodes[end, axis] - nodes[start, axis])
        force = joints.bar_force[bar] + joints.bar_stiffness[bar] * stretch / squared
        joints.bar_force[bar] = force = min(max(force, -joints.bar_strength[bar]), joints.bar_strength[bar])
        for axis in range(3):
            part = force * (_place(nodes, end, axis) - _place(nodes, start, axis)) / squared**0.5
            forces[start, axis] += part
            forces[end, axis] -= part


@inlined
def impose_supports(nodes: Singles, forces: Singles, joints: JointArrays) -> None:
    """Give the nodes of each tie their mean velocity along its axis, and stop what is held."""
    for tie in range(len(joints.tie_axes)):
        axis, mass, momentum = joints.tie_axes[tie], 0.0, 0.0
        for i in range(joints.tie_starts[tie], joints.tie_starts[tie + 1]):
            own = 1.0 / forces[joints.tie_rows[i], INVERSE_MASS]
            mass += own
            momentum += own * nodes[joints.tie_rows[i], axis]
        for i in range(joints.tie_starts[tie], joints.tie_starts[tie + 1]):
            nodes[joints.tie_rows[i], axis] = momentum / mass
    for i in range(len(joints.held)):
        nodes[joints.held[i, 0], joints.held[i, 1]] = 0.0


@inlined
def _amplitude(joints: JointArrays, frame: int, pattern: int, momenta: tuple[float, ...]) -> float:
    total = 0.0
    for other in range(len(momenta)):
        total += joints.frame_inverses[frame, pattern, other] * momenta[other]
    return total


@inlined
def impose_frames(nodes: Singles, forces: Singles, joints: JointArrays) -> None:
    """Leave each frame its translation and Poisson's effect: a quadratic in y + i z with no twist in it.

    Free to twist, a girder under an oblique moment would roll over and bend about its weaker axis.
    """
    for frame in range(len(joints.frame_inverses)):
        first = second = third = 0j
        for i in range(joints.frame_starts[frame], joints.frame_starts[frame + 1]):
            row, mirrored = joints.frame_rows[i], joints.frame_places[i].conjugate()
            mass = 1.0 / forces[row, INVERSE_MASS]
            momentum = complex(mass * nodes[row, 1], mass * nodes[row, 2])
            first += momentum
            second += momentum * mirrored
            third += momentum * mirrored * mirrored
        sums = (first.real, first.imag, second.real, third.real, third.imag)
        constant = complex(_amplitude(joints, frame, 0, sums), _amplitude(joints, frame, 1, sums))
        linear = _amplitude(joints, frame, 2, sums)
        square = complex(_amplitude(joints, frame, 3, sums), _amplitude(joints, frame, 4, sums))
        for i in range(joints.frame_starts[frame], joints.frame_starts[frame + 1]):
            row, place = joints.frame_rows[i], joints.frame_places[i]
            velocity = constant + place * (linear + place * square)
            nodes[row, 1], nodes[row, 2] = velocity.real, velocity.imag


@inlined
def _end_node(
    nodes: Singles, forces: Singles, ends: EndArrays, i: int, side: float, plane: tuple[float, ...]
) -> tuple[float, ...]:
    """A node's mass and speed along the plane's normal, its two levers, its inertia and its two spins."""
    slope_y, slope_z, towards_y, towards_z = plane
    row = ends.rows[i]
    mobility = 1.0 + ends.mobile[i, 0] * slope_y * slope_y + ends.mobile[i, 1] * slope_z * slope_z
    y, z = _place(nodes, row, 1), _place(nodes, row, 2)
    # The load that holds the residual stress turns with the plane, or it would push the plating sideways.
    dead = side * nodes[row, DEAD_LOAD] * forces[row, INVERSE_MASS]
    outward = side * nodes[row, 0] - slope_y * nodes[row, 1] - slope_z * nodes[row, 2]
    spin_y, spin_z = side * nodes[row, SPIN + 1], side * nodes[row, SPIN + 2]
    return (
        1.0 / (forces[row, INVERSE_MASS] * mobility),
        outward + dead * (mobility - 1.0),
        y * towards_y + z * towards_z,
        y * towards_z - z * towards_y,
        1.0 / forces[row, INVERSE_INERTIA],
        spin_y * towards_z - spin_z * towards_y,
        -spin_y * towards_y - spin_z * towards_z,
        dead,
    )


@inlined
def _end_rates(
    nodes: Singles, forces: Singles, ends: EndArrays, rate: float, plane: tuple[float, ...]
) -> tuple[float, float]:
    """The rates of the two slopes that leave no load on a free freedom. It also fills `ends.shifts`."""
    aa = ab = bb = moment = cross = 0.0
    for part in range(len(ends.shifts)):
        total = on_a = on_b = force = 0.0
        for i in range(ends.starts[2 * part], ends.starts[2 * part + 2]):
            side = -1.0 if i < ends.starts[2 * part + 1] else 1.0
            mass, speed, a, b, inertia, spin_a, spin_b, _ = _end_node(nodes, forces, ends, i, side, plane)
            total, on_a, on_b = total + mass, on_a + mass * a, on_b + mass * b
            aa, ab, bb = aa + (mass * a * a + inertia), ab + mass * a * b, bb + (mass * b * b + inertia)
            force += mass * speed
            moment += mass * speed * a + inertia * spin_a
            cross += mass * speed * b + inertia * spin_b
        if ends.driven == SHIFT:
            ends.shifts[part, SHIFT] = rate
            moment -= on_a * rate
        else:
            ends.shifts[part, SHIFT] = force / total
            ends.shifts[part, ALONG], ends.shifts[part, ACROSS] = on_a / total, on_b / total
            ab, bb, cross = ab - on_b * on_a / total, bb - on_b * on_b / total, cross - on_b * force / total
    if ends.driven == SHIFT:
        return moment / aa if ends.pinned else 0.0, 0.0
    return rate, (cross - ab * rate) / bb


@inlined
def impose_ends(nodes: Singles, forces: Singles, ends: EndArrays, rate: float, loads: Floats) -> None:
    """Keep each end's nodes in its turned plane, and add what that takes to `loads[end, freedom]`."""
    towards_y, towards_z = ends.direction[0], ends.direction[1]
    slope_y = ends.position[ALONG] * towards_y + ends.position[ACROSS] * towards_z
    slope_z = ends.position[ALONG] * towards_z - ends.position[ACROSS] * towards_y
    plane = (slope_y, slope_z, towards_y, towards_z)
    along, across = _end_rates(nodes, forces, ends, rate, plane)

    for group in range(len(ends.starts) - 1):
        part, end = group // 2, group % 2
        shift = (
            ends.shifts[part, SHIFT] - ends.shifts[part, ALONG] * along - ends.shifts[part, ACROSS] * across
        )
        side = 2.0 * end - 1.0
        force = moment = cross = 0.0
        for i in range(ends.starts[group], ends.starts[group + 1]):
            mass, speed, a, b, inertia, spin_a, spin_b, dead = _end_node(nodes, forces, ends, i, side, plane)
            row, push = ends.rows[i], mass * (shift + along * a + across * b - speed)
            change = push * forces[row, INVERSE_MASS]
            nodes[row, 0] += side * change
            nodes[row, 1] -= ends.mobile[i, 0] * slope_y * (change + dead)
            nodes[row, 2] -= ends.mobile[i, 1] * slope_z * (change + dead)
            nodes[row, SPIN + 1] = side * (along * towards_z - across * towards_y)
            nodes[row, SPIN + 2] = -side * (along * towards_y + across * towards_z)
            force += push
            # The load that holds the residual stress gains a lever as the plating deflects.
            held = side * nodes[row, DEAD_LOAD]
            held_y, held_z = held * nodes[row, DISPLACEMENT + 1], held * nodes[row, DISPLACEMENT + 2]
            moment += push * a + inertia * (along - spin_a) + held_y * towards_y + held_z * towards_z
            cross += push * b + inertia * (across - spin_b) + held_y * towards_z - held_z * towards_y
        loads[end, SHIFT] += force
        loads[end, ALONG] += moment
        loads[end, ACROSS] += cross
        if group == 0:
            ends.position[SHIFT] += shift
    ends.position[ALONG] += along
    ends.position[ACROSS] += across
