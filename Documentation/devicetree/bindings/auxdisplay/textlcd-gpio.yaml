# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character display on GPIOs

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  The panel's parallel bus is wired to GPIOs, directly or through an expander
  that has its own driver. Every node that hit,hd44780.yaml allows is valid here
  with the same meaning, if it describes a panel that can exist.

# A node with a backpack property belongs to textlcd-legacy.yaml.
select:
  properties:
    compatible:
      contains:
        enum:
          - hit,hd44780
          - icore,aip31066
          - sunplus,splc780d1
          - winstar,ws0010
    backpack: false
  required:
    - compatible

$ref: textlcd-common.yaml#

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - icore,aip31066
          - sunplus,splc780d1
          - winstar,ws0010
      - items:
          - enum:
              - icore,aip31066
              - sunplus,splc780d1
              - winstar,ws0010
          - const: hit,hd44780

  data-gpios:
    description:
      The GPIOs for DB4 to DB7 on a 4-bit bus, or for DB0 to DB7 on an 8-bit
      bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description:
      The GPIO for E. A panel with two controllers needs a second one, which
      enables the controller of the third and fourth rows.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: The GPIO for RS.
    maxItems: 1

  rw-gpios:
    description: The GPIO for R/W. It stays low unless bus-readable is set.
    maxItems: 1

  bus-readable:
    description:
      The panel may drive the data lines. A 5 V panel that does so destroys
      3.3 V pins, so set this only if the levels match or are shifted.
    type: boolean

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  bus-readable: [rw-gpios]

unevaluatedProperties: false

examples:
  - |
    display-controller {
        compatible = "sunplus,splc780d1";
        label = "front";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        display-width-chars = <16>;
        display-height-chars = <1>;
        split-row;
        character-rom = "a00";
        pwms = <&pwm 0 50000>;
        contrast-range-percent = <30 5>;
        exec-time-us = <60>;
        bus-timing-percent = <200>;
        vdd-supply = <&lcd_5v>;
    };
