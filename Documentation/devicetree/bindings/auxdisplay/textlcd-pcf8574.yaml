# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character display with a PCF8574 backpack

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  A backpack is a small board behind the panel, on which a PCF8574 or PCF8574A
  drives the panel's parallel bus from I2C. One node describes both the backpack
  and the panel.

$ref: textlcd-pcf8574-common.yaml#

properties:
  compatible:
    const: hd44780-pcf8574

  reg:
    maxItems: 1

  controller:
    description: The panel's controller.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - hit,hd44780
      - icore,aip31066
      - sunplus,splc780d1
      - winstar,ws0010
    default: hit,hd44780

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* This 40x4 has its second enable on the pin that is usually R/W. */
        display-controller@27 {
            compatible = "hd44780-pcf8574";
            reg = <0x27>;
            controller = "sunplus,splc780d1";
            enable-pins = <2 1>;
            display-width-chars = <40>;
            display-height-chars = <4>;
        };
    };
