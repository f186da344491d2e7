Feature: Wind on wall forms (7.3.4.1, 7.3.4.4, 7.3.4.5)

  Background:
    Given the facts:
      | form.kind        | wall    |
      | form.height      | 12 ft   |
      | form.length      | 36 ft   |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |

  Scenario: The generic force acts at mid-height all along the wall
    Then wind.overturning_moment[interior] is 1080 lb*ft/ft
    And wind.overturning_moment[end] is 1080 lb*ft/ft
    And wind.pressure is 15 psf
    And wind.ends_differ is no
    And wind.end_zone is not applicable

  Scenario Outline: The detailed method takes the worst of cases A, B and C
    Given the facts:
      | wind.detailed_method | yes      |
      | form.height          | <height> |
      | form.length          | <length> |
      | form.top_elevation   | <top>    |
      | wind.basic_speed     | <speed>  |
    Then wind.overturning_moment[interior] is <interior>
    And wind.overturning_moment[end] is <end>
    And wind.pressure is <pressure>
    And wind.ends_differ is <differ>

    Examples:
      | height | length | top   | speed   | interior      | end           | pressure  | differ |
      | 12 ft  | 36 ft  | 12 ft | 90 mph  | 1091 lb*ft/ft | 1714 lb*ft/ft | 21.64 psf | yes    |
      | 12 ft  | 12 ft  | 12 ft | 90 mph  | 1807 lb*ft/ft | 1807 lb*ft/ft | 22.82 psf | no     |
      | 12 ft  | 24 ft  | 12 ft | 90 mph  | 1745 lb*ft/ft | 1745 lb*ft/ft | 22.03 psf | no     |
      | 12 ft  | 30 ft  | 12 ft | 90 mph  | 1080 lb*ft/ft | 1729 lb*ft/ft | 21.84 psf | yes    |
      | 10 ft  | 130 ft | 10 ft | 100 mph | 1273 lb*ft/ft | 1554 lb*ft/ft | 28.26 psf | yes    |
      | 10 ft  | 500 ft | 10 ft | 90 mph  | 1101 lb*ft/ft | 1353 lb*ft/ft | 24.61 psf | yes    |
      | 10 ft  | 200 ft | 20 ft | 90 mph  | 1344 lb*ft/ft | 1545 lb*ft/ft | 30.9 psf  | yes    |
      | 12 ft  | 48 ft  | 15 ft | 90 mph  | 1257 lb*ft/ft | 1728 lb*ft/ft | 24 psf    | yes    |
      | 12 ft  | 12 ft  | 10 ft | 90 mph  | 1807 lb*ft/ft | 1807 lb*ft/ft | 22.82 psf | no     |
      | 12 ft  | 36 ft  | 12 ft | 60 mph  | 1080 lb*ft/ft | 1080 lb*ft/ft | 15 psf    | yes    |

  Scenario: A long wall gets the detailed method, and is told why
    Given the facts:
      | form.length | 120 ft |
    Then wind.end_zone is 12 ft
    And wind.overturning_moment[end] cites 7.3.4.5
    And wind.generic_wall_force has a note containing "the length is at most 3 times the height"

  Scenario Outline: A rational analysis replaces both methods, but not the minimum
    Given the facts:
      | wind.rational_pressure | <given> |
      | wind.basic_speed       |         |
    Then wind.overturning_moment[interior] is <moment>
    And wind.overturning_moment[end] is <moment>
    And wind.pressure is <pressure>
    And wind.ends_differ is no
    And the check attest:7.3.4.4 is needs attestation

    Examples:
      | given  | moment        | pressure |
      | 30 psf | 2160 lb*ft/ft | 30 psf   |
      | 10 psf | 1080 lb*ft/ft | 15 psf   |

  Scenario: Without one there is nothing to attest
    Then the check attest:7.3.4.4 is not applicable

  Scenario: No moment is given for want of a fact
    Given the facts:
      | form.length |  |
    Then wind.overturning_moment[end] asks for form.length
