Feature: Velocity pressure (7.3.2.1)

  Background:
    Given the facts:
      | form.kind          | wall    |
      | form.top_elevation | 20 ft   |
      | form.duration      | 2 weeks |
      | wind.basic_speed   | 90 mph  |
      | wind.exposure      | C       |
      | wind.accelerated   | no      |

  Scenario Outline: Appendices B and C of the thesis
    Given the facts:
      | form.kind          | <kind> |
      | form.top_elevation | <top>  |
    Then wind.velocity_pressure is <pressure> within 0.5%

    Examples:
      | kind | top     | pressure  |
      | wall | 20 ft   | 8.92 psf  |
      | slab | 40 ft   | 10.31 psf |
      | wall | 6.096 m | 427 Pa    |

  Scenario Outline: The formula gives the standard's printed table
    Given the facts:
      | form.top_elevation | <top>      |
      | wind.exposure      | <exposure> |
    Then wind.exposure_coefficient is <printed> within 0.01

    Examples:
      | exposure | top     | printed |
      | B        | 15 ft   | 0.57    |
      | B        | 20 ft   | 0.62    |
      | B        | 30 ft   | 0.70    |
      | B        | 40 ft   | 0.76    |
      | B        | 60 ft   | 0.85    |
      | B        | 100 ft  | 0.99    |
      | B        | 200 ft  | 1.20    |
      | B        | 500 ft  | 1.56    |
      | C        | 15 ft   | 0.85    |
      | C        | 20 ft   | 0.90    |
      | C        | 30 ft   | 0.98    |
      | C        | 40 ft   | 1.04    |
      | C        | 60 ft   | 1.13    |
      | C        | 100 ft  | 1.26    |
      | C        | 200 ft  | 1.46    |
      | C        | 500 ft  | 1.77    |
      | D        | 15 ft   | 1.03    |
      | D        | 20 ft   | 1.08    |
      | D        | 30 ft   | 1.16    |
      | D        | 40 ft   | 1.22    |
      | D        | 60 ft   | 1.31    |
      | D        | 100 ft  | 1.43    |
      | D        | 200 ft  | 1.61    |
      | D        | 500 ft  | 1.89    |
      | C        | 5 ft    | 0.85    |
      | D        | 1000 ft | 2.01    |

  Scenario Outline: Columns get less credit for direction
    Given the facts:
      | form.kind         | column  |
      | wind.column_shape | <shape> |
    Then wind.velocity_pressure is <pressure>

    Examples:
      | shape | pressure  |
      |       | 9.468 psf |
      | round | 9.994 psf |

  Scenario Outline: Speed-up over a hill
    Given the facts:
      | wind.accelerated | yes        |
      | wind.exposure    | <exposure> |
      | hill.shape       | <shape>    |
      | hill.height      | <height>   |
      | hill.half_length | <length>   |
      | hill.distance    | <distance> |
      | hill.side        | <side>     |
    Then wind.topographic_factor is <factor>

    Examples:
      | shape      | exposure | height  | length | distance | side   | factor |
      | ridge      | B        | 100 ft  | 300 ft | 100 ft   | upwind | 1.628  |
      | ridge      | C        | 100 ft  | 300 ft | 100 ft   | upwind | 1.71   |
      | ridge      | D        | 100 ft  | 300 ft | 100 ft   | upwind | 1.766  |
      | escarpment | B        | 100 ft  | 300 ft | 100 ft   | upwind | 1.356  |
      | escarpment | C        | 100 ft  | 300 ft | 100 ft   | upwind | 1.408  |
      | escarpment | D        | 100 ft  | 300 ft | 100 ft   | upwind | 1.46   |
      | hill       | B        | 100 ft  | 300 ft | 100 ft   | upwind | 1.413  |
      | hill       | C        | 100 ft  | 300 ft | 100 ft   | upwind | 1.46   |
      | hill       | D        | 100 ft  | 300 ft | 100 ft   | upwind | 1.509  |
      | escarpment | C        | 100 ft  | 300 ft | 100 ft   |        | 1.488  |
      | ridge      | C        | 100 ft  | 100 ft |          |        | 2.363  |
      | ridge      | C        | 100 ft  | 300 ft | 500 ft   |        | 1      |
      | ridge      | C        | 100 ft  | 500 ft |          |        | 1.581  |
      | ridge      | C        | 100 ft  | 501 ft |          |        | 1      |
      | ridge      | C        | 15 ft   | 50 ft  |          |        | 1.279  |
      | ridge      | C        | 14.9 ft | 50 ft  |          |        | 1      |
      | ridge      | B        | 60 ft   | 200 ft |          |        | 1.661  |
      | ridge      | B        | 59 ft   | 200 ft |          |        | 1      |

  Scenario: Accelerated wind needs the hill or a factor
    Given the facts:
      | wind.accelerated | yes |
    Then wind.velocity_pressure needs input

  Scenario: A given factor counts, whatever the job says of speed-up
    Given the facts:
      | form.kind               | wall    |
      | form.height             | 12 ft   |
      | form.length             | 36 ft   |
      | form.duration           | 2 weeks |
      | wind.basic_speed        | 90 mph  |
      | wind.exposure           | C       |
      | wind.accelerated        | no      |
      | wind.topographic_factor | 1.5     |
    Then wind.velocity_pressure is 13.41 psf
    And wind.generic_wall_force is not applicable

  Scenario: So does a hill
    Given the facts:
      | form.kind        | wall    |
      | form.height      | 12 ft   |
      | form.length      | 36 ft   |
      | form.duration    | 2 weeks |
      | wind.basic_speed | 90 mph  |
      | wind.exposure    | C       |
      | wind.accelerated | no      |
      | hill.shape       | ridge   |
      | hill.height      | 100 ft  |
      | hill.half_length | 300 ft  |
    Then wind.topographic_factor is 1.948
    And wind.generic_wall_force is not applicable
