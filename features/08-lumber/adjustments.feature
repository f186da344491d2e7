Feature: Adjustment factors of lumber (8.3.1, 8.3.2, Handbook 7.5.1, 7.5.3, 7.5.9, NDS 2.3.2, 2.3.3, 4.3.8)
  The shore is a 4x4 of Spruce-Pine-Fir No. 2: 875 x 1.5 psi in bending and 1150 x 1.15 psi in compression.

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario Outline: Moisture, duration, heat and incising
    Given the facts:
      | lumber.moisture      | <moisture> |
      | lumber.load_duration | <time>     |
      | lumber.temperature   | <heat>     |
      | lumber.incised       | <incised>  |
    Then shores.allowable_bending is <F_b> psi within 0.1%
    And shores.short_compression is <F_c> psi within 0.1%
    And shores.allowable_shear_stress is <F_v> psi within 0.1%
    And shores.allowable_bearing is <F_cp> psi within 0.1%
    And shores.adjusted_modulus is <E> ksi within 0.1%
    And shores.adjusted_minimum_modulus is <E_min> ksi within 0.1%
    And brace.allowable_tension is <T_a> lb within 0.1%

    Examples:
      | moisture | time     | heat  | incised | F_b   | F_c   | F_v   | F_cp  | E    | E_min | T_a  |
      | 16%      | 7 days   | 100 F | no      | 1641  | 1653  | 168.8 | 425   | 1400 | 510   | 5279 |
      | 16.1%    | 7 days   | 100 F | no      | 1395  | 1323  | 163.7 | 284.8 | 1260 | 459   | 5279 |
      | 15%      | 10 min   | 70 F  | no      | 1641  | 1653  | 168.8 | 425   | 1400 | 510   | 5279 |
      | 15%      | 169 h    | 70 F  | no      | 1509  | 1521  | 155.3 | 425   | 1400 | 510   | 4856 |
      | 15%      | 2 months | 70 F  | no      | 1509  | 1521  | 155.3 | 425   | 1400 | 510   | 4856 |
      | 15%      | 62 days  | 70 F  | no      | 1313  | 1323  | 135   | 425   | 1400 | 510   | 4223 |
      | 15%      | 10 years | 70 F  | no      | 1313  | 1323  | 135   | 425   | 1400 | 510   | 4223 |
      | 15%      | 11 years | 70 F  | no      | 1181  | 1190  | 121.5 | 425   | 1400 | 510   | 3801 |
      | 15%      | 1 h      | 101 F | no      | 1313  | 1323  | 135   | 340   | 1260 | 459   | 4223 |
      | 15%      | 1 h      | 125 F | no      | 1313  | 1323  | 135   | 340   | 1260 | 459   | 4223 |
      | 15%      | 1 h      | 126 F | no      | 1148  | 1157  | 118.1 | 297.5 | 1260 | 459   | 3695 |
      | 25%      | 1 h      | 125 F | no      | 976.2 | 925.8 | 114.6 | 199.3 | 1134 | 413.1 | 3695 |
      | 25%      | 1 h      | 150 F | no      | 697.3 | 661.3 | 81.84 | 142.4 | 1134 | 413.1 | 2639 |
      | 15%      | 1 h      | 70 F  | yes     | 1313  | 1323  | 135   | 425   | 1330 | 484.5 | 4223 |

  Scenario: The 1.6 of the NDS is capped
    Given the facts:
      | lumber.load_duration | 10 min |
    Then lumber.duration_factor_allowed is 1.6
    And lumber.duration_factor is 1.25

  Scenario Outline: Low values are not reduced when wet
    Given the facts:
      | lumber.moisture    | 25%   |
      | lumber.bending     | <F_b> |
      | lumber.compression | <F_c> |
    Then shores.wet_factor_bending is <C_Mb>
    And shores.wet_factor_compression is <C_Mc>

    Examples:
      | F_b      | F_c     | C_Mb | C_Mc |
      | 1150 psi | 750 psi | 1.0  | 1.0  |
      | 1151 psi | 751 psi | 0.85 | 0.8  |

  Scenario Outline: Neither moisture nor duration is assumed
    Given <fact> is not given
    Then shores.short_compression asks for <fact>

    Examples:
      | fact                 |
      | lumber.moisture      |
      | lumber.load_duration |

  Scenario Outline: Repetitive members
    Given the facts:
      | joists.repetitive | <panel>   |
      | joists.spacing    | <spacing> |
    Then joists.braced_bending is <F_b> psi
    And stringers.repetition_factor is 1.0

    Examples:
      | panel | spacing | F_b  |
      | yes   | 24 in   | 1635 |
      | yes   | 610 mm  | 1422 |
      | no    | 16 in   | 1422 |

  Scenario: A plank laid flat takes the flat use factor
    Then mudsill.allowable_bending is 1444 psi

  Scenario Outline: Timber stays with allowable stress in an LRFD job
    Given the facts:
      | design.method | <method> |
    Then shores.load is 3875 lb
    And shores.axial is 0.3002
    And shores.axial has <note> containing "though this job uses LRFD"

    Examples:
      | method | note    |
      | LRFD   | a note  |
      | ASD    | no note |
