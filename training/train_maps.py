"""Trains the map network and exports it. Usage: train_maps.py CROPS STEPS MODEL.onnx"""

import sys
import time

import torch

from crops import Crops
from losses import losses_of
from muon import Muon
from unet import Exported, UNet

SEED = 1
BATCH = 8
MUON_RATE = 0.012
ADAM_RATE = 0.006
REPORT_EVERY = 500


def pace(step: int, steps: int) -> float:
    """A short warm-up, a plateau, and a straight descent over the last two thirds."""
    return min((step + 1) / 50, 1, 1.5 * (1 - step / steps))


def train(network: UNet, crops: Crops, steps: int, checkpoint: str) -> None:
    kernels = [weight for weight in network.parameters() if weight.dim() == 4 and weight is not network.output.weight]
    others = [weight for weight in network.parameters() if all(weight is not kernel for kernel in kernels)]
    muon = Muon(kernels)
    adam = torch.optim.Adam(others, betas=(0.9, 0.98))
    sums: dict[str, float] = {}
    start = time.time()
    for step in range(steps):
        pictures, targets = crops.batch(BATCH)
        with torch.autocast("cpu", dtype=torch.bfloat16):
            output = network(pictures)
        losses = losses_of(output, targets)
        network.zero_grad(set_to_none=True)
        torch.stack(list(losses.values())).sum().backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 5)
        adam.param_groups[0]["lr"] = ADAM_RATE * pace(step, steps)
        adam.step()
        muon.step(MUON_RATE * pace(step, steps))
        for name, loss in losses.items():
            sums[name] = sums.get(name, 0) + loss.item() / REPORT_EVERY
        if (step + 1) % REPORT_EVERY == 0:
            means = " ".join(f"{name} {mean:.3f}" for name, mean in sums.items())
            print(f"step {step + 1} of {steps}, {time.time() - start:.0f} s: {means}", flush=True)
            sums = {}
            torch.save(network.state_dict(), checkpoint)


def settle_norms(network: UNet, crops: Crops) -> None:
    """Batches of 8 leave noisy statistics behind, so they are measured again as a plain mean."""
    for module in network.modules():
        if isinstance(module, torch.nn.BatchNorm2d):
            module.reset_running_stats()
            module.momentum = None
    with torch.no_grad():
        for _ in range(60):
            network(crops.batch(2 * BATCH)[0])


def export(network: UNet, file: str) -> None:
    example = (torch.zeros(1, 64, 64, 3, dtype=torch.uint8), torch.zeros(3))
    torch.onnx.export(
        Exported(network).eval(), example, file, opset_version=13,
        input_names=["pixels", "background"], output_names=["maps"],
        dynamic_axes={"pixels": {1: "height", 2: "width"}, "maps": {2: "rows", 3: "columns"}},
    )


def main(crops_file: str, steps: str, model_file: str) -> None:
    torch.set_num_threads(1)
    torch.manual_seed(SEED)
    network = UNet().to(memory_format=torch.channels_last)
    crops = Crops(crops_file, SEED)
    train(network, crops, int(steps), f"{crops_file}.weights")
    settle_norms(network, crops)
    export(network, model_file)


if __name__ == "__main__":
    main(*sys.argv[1:])
