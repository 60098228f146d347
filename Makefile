# SPDX-License-Identifier: GPL-2.0

# A KDIR that the user names also replaces Debian's kernel in the guest.
export GUEST_KDIR := $(KDIR)
export GUEST_CROSS_COMPILE := $(CROSS_COMPILE)
KDIR ?= /lib/modules/$(shell uname -r)/build

# $(value) keeps make from expanding a dollar sign in the text.
DEMO_OPTIONS := TEXT SCRIPT FILES MODULE PANEL BUS ROM ATTACH PICTURE TRACE SECONDS
$(foreach name,$(DEMO_OPTIONS),$(if $(filter command,$(origin $(name))), \
	$(eval export DEMO_$(name) := $$(value $(name)))))
unexport $(DEMO_OPTIONS)
MAKEOVERRIDES := $(if $(filter demo,$(MAKECMDGOALS)),,$(MAKEOVERRIDES))

DRIVER := drivers/auxdisplay/textlcd
OVERLAY_DIR := build/overlays
OVERLAYS := $(patsubst dts-overlays/%-overlay.dts,$(OVERLAY_DIR)/%.dtbo, \
	$(wildcard dts-overlays/*-overlay.dts))
PYTHON := PYTHONPATH=$(CURDIR)/tools PYTHONDONTWRITEBYTECODE=1 python3

# PACKAGE=COMMAND; see tools/need
NEED_GUEST := python3=python3 qemu-system-arm=qemu-system-aarch64 device-tree-compiler=dtc \
	cpp=cpp gcc-aarch64-linux-gnu=$(or $(CROSS_COMPILE),aarch64-linux-gnu-)gcc \
	libc6-dev-arm64-cross debian-archive-keyring xz-utils
NEED_DEMO := $(NEED_GUEST) tmux=tmux
NEED_SCHEMA := python3-jsonschema python3-libfdt python3-rfc3987 python3-ruamel.yaml
NEED_TEST := $(NEED_DEMO) $(NEED_SCHEMA) kmod ncurses-bin=tic clang=clang libclang-rt-dev \
	gcc=gcc libc6-dev
NEED_EXTRA := mmdebstrap mount gcc-arm-linux-gnueabihf flex bison bc libssl-dev libelf-dev \
	e2fsprogs fakeroot git=git
NEED_LCDCTL := gcc=cc libc6-dev pkgconf=pkg-config libgpiod-dev libinih-dev
NEED_DEB := build-essential debhelper dh-dkms $(NEED_LCDCTL) device-tree-compiler ncurses-bin
NEED_LINT := $(NEED_GUEST) perl=perl git=git sparse=sparse shellcheck=shellcheck \
	flake8=flake8 mypy=mypy yamllint=yamllint $(NEED_SCHEMA) groff-base=groff

as_root_on_debian = command -v apt-get >/dev/null && [ $$(id -u) = 0 ] || \
	{ echo >&2 "error: run 'sudo make $1' on Debian or Raspberry Pi OS; elsewhere, see DESTDIR in 'make help'"; exit 1; }

# Kbuild would take a relative path as inside the kernel's tree.
MODULE_ROOT := $(patsubst ~/%,$(HOME)/%,$(or $(INSTALL_MOD_PATH),$(DESTDIR)))
MODULE_ROOT := $(if $(filter-out /%,$(MODULE_ROOT)),$(CURDIR)/)$(MODULE_ROOT)

.PHONY: help demo test bench lint modules modules_install overlays lcdctl docs picture deb \
	install uninstall clean

help: ## List the targets
	@sed -n 's/^\([a-z_-]*\):.*## \(.*\)/\1\t\2/p; s/^## \(.*\)/\t\1/p' Makefile | expand -t 17

demo: ## Boot a guest with a simulated panel, and offer the README's example in a shell
## TEXT='Hello' or SCRIPT=file [SECONDS=30]: run that instead, and print the panel
## MODULE=grove-rgb, or PANEL=20x4 BUS=8|i2c ROM=a02; PICTURE=file.png|svg TRACE=file.vcd
## FILES=dir: copy that in; ATTACH=no: leave the panel for lcdctl scan and attach
	@tools/need $(NEED_DEMO)
	@$(PYTHON) tools/demo/demo.py

test: ## Run the tests; ONLY=host takes seconds, and ONLY=extra runs the slow ones
## ONLY=6.12:text,rows: just those programs, in one guest
	@tools/need $(if $(GUEST_KDIR),$(NEED_GUEST),$(NEED_TEST)) \
		$(if $(filter extra install system kernels races debug% kcsan%,$(ONLY)),$(NEED_EXTRA))
	@$(PYTHON) selftests/run.py $(ONLY)

bench: ## Measure textlcd beside mainline's driver
	@tools/need $(NEED_GUEST)
	@$(PYTHON) tools/bench/bench.py

lint: ## Check style and types
	@tools/need $(NEED_LINT)
	@$(PYTHON) tools/lint.py

modules: ## Build textlcd.ko [KDIR=kernel ARCH= CROSS_COMPILE=]
	@packaging/check-headers $(KDIR)
	$(MAKE) -C $(KDIR) M=$(CURDIR)/$(DRIVER) modules

modules_install: modules ## Build textlcd.ko and install it [KDIR=kernel INSTALL_MOD_PATH=dir]
	$(if $(word 2,$(MODULE_ROOT)),$(error Kbuild cannot install to a path with a space in it))
	$(MAKE) -C $(KDIR) M=$(CURDIR)/$(DRIVER) INSTALL_MOD_PATH=$(MODULE_ROOT) modules_install

overlays: $(OVERLAYS) ## Build the Raspberry Pi overlays

$(OVERLAY_DIR)/%.dtbo: dts-overlays/%-overlay.dts $(wildcard dts-overlays/*.dtsi)
	@tools/need device-tree-compiler=dtc
	@mkdir -p $(@D)
	dtc -@ -Wno-unit_address_vs_reg -Wno-gpios_property -Wno-pwms_property \
		-Wno-label_is_string -O dtb -o $@ $<

lcdctl: ## Build lcdctl for this machine, in build/
	@tools/need $(NEED_LCDCTL)
	$(MAKE) -C tools/lcdctl

docs: ## Build the manual, in build/manual
	@tools/need python3-sphinx=sphinx-build
	sphinx-build -q -W -E -b html Documentation build/manual

picture: ## Draw the README's pictures again
	@$(MAKE) -s demo PICTURE=Documentation/textlcd/panel.png
	@$(PYTHON) tools/demo/gallery.py Documentation/textlcd/pages.png 20x4

deb: ## Build the Debian packages, in build/deb
	@tools/need $(NEED_DEB)
	@packaging/build-debs build/deb
	@ls build/deb/*.deb

install: ## As root: build the packages and install them
## DESTDIR=dir [PREFIX=/usr]: as anyone, anywhere, put all but the module under dir
ifneq ($(DESTDIR),)
	@packaging/stage
else
	$(if $(and $(filter command,$(origin PREFIX)),$(filter-out /usr /usr/,$(PREFIX))), \
		$(error the packages go in /usr; PREFIX needs DESTDIR, which may be /))
	@$(call as_root_on_debian,install)
	@packaging/check-headers $(KDIR) dkms
	@packaging/boot-overlays check
	@tools/need $(NEED_DEB)
	@packaging/install
endif

uninstall: ## As root: remove all that was installed
	$(if $(DESTDIR),$(error uninstall removes this system's packages, and takes no DESTDIR))
	@$(call as_root_on_debian,uninstall)
	apt-get -y purge '?name(^textlcd)'

clean: ## Remove what was built; downloads and kernels stay in the cache
	rm -rf build
	find $(DRIVER) -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \) -delete
	rm -f $(DRIVER)/Module.symvers $(DRIVER)/text/tables.c
