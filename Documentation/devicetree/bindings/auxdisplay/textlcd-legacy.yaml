# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-legacy.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display nodes that keep released overlays working

maintainers:
  - The textlcd project <textlcd@example.invalid>

description: |
  The Raspberry Pi overlays have always put a node at /auxdisplay, and programs
  read the panel's size from it. These three kinds of node keep that path for a
  panel on I2C:

  - A panel's node lies outside the I2C bus, and its backpack property points to
    the PCF8574 that drives it.
  - An hd44780-pcf8574-port is that PCF8574.
  - A textlcd-size repeats the size of a panel whose own node is on the I2C bus.
    No driver binds to it.

  Do not use them in a new device tree. Describe the panel by one node on its
  I2C bus, as in textlcd-pcf8574.yaml.

deprecated: true

select:
  anyOf:
    - properties:
        compatible:
          contains:
            enum:
              - hd44780-pcf8574-port
              - textlcd-size
    - properties:
        compatible:
          contains:
            enum:
              - hit,hd44780
              - icore,aip31066
              - sunplus,splc780d1
              - winstar,ws0010
      required:
        - backpack
  required:
    - compatible

$ref: textlcd-pcf8574-common.yaml#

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
      - const: hd44780-pcf8574-port
      - const: textlcd-size

  reg:
    maxItems: 1

  backpack:
    description:
      The hd44780-pcf8574-port that drives the panel. It takes the place of the
      four GPIO properties below. An overlay cannot delete those, so it may fill
      them with null phandles. If they do name GPIOs, the driver uses them when
      their expander has taken the port's address, or when nothing answers at
      that address.
    $ref: /schemas/types.yaml#/definitions/phandle

  data-gpios:
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    maxItems: 2

  rs-gpios:
    maxItems: 1

  rw-gpios:
    maxItems: 1

  size-of:
    description: The panel whose size a textlcd-size repeats.
    $ref: /schemas/types.yaml#/definitions/phandle

required:
  - compatible

allOf:
  - if:
      required: [backpack]
    then:
      properties:
        reg: false
        size-of: false
      required: [display-width-chars, display-height-chars]

  - if:
      properties:
        compatible:
          contains:
            const: hd44780-pcf8574-port
    then:
      properties:
        $nodename: true
        phandle: true
        status: true
        compatible: true
        reg: true
      required: [reg]
      additionalProperties: false

  - if:
      properties:
        compatible:
          contains:
            const: textlcd-size
    then:
      properties:
        $nodename: true
        phandle: true
        status: true
        compatible: true
        display-width-chars: true
        display-height-chars: true
        size-of: true
      required: [display-width-chars, display-height-chars]
      additionalProperties: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        port: backpack@20 {
            compatible = "hd44780-pcf8574-port";
            reg = <0x20>;
        };
    };

    auxdisplay {
        compatible = "sunplus,splc780d1";
        backpack = <&port>;
        data-pins = <0 1 2 3>;
        enable-pins = <4>;
        rw-pin = <5>;
        rs-pin = <6>;
        backlight-pin = <7>;
        backlight-active-low;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };

    auxdisplay2 {
        compatible = "textlcd-size";
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
