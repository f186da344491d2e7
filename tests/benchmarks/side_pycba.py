"""PyCBA's side: for each beam its four reactions, and its greatest moment, shear and deflection."""

import beams
import pycba


def solved(count):
    def answers(spans, load):
        beam = pycba.BeamAnalysis(spans, beams.STIFFNESS, [-1, 0] * 4, [[span, 1, load, 0, 0] for span in (1, 2, 3)])
        beam.analyze()
        curves = beam.beam_results.results
        return *beam.beam_results.R, abs(curves.M).max(), abs(curves.V).max(), abs(curves.D).max()

    return lambda: [float(figure) for each in beams.drawn(count) for figure in answers(*each)]
