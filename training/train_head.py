"""Trains the head, which turns a picture's summary into answers. Usage: train_head.py SUMMARIES MODEL.onnx"""

import json
import sys

import torch
from torch import Tensor, nn
from torch.nn import functional as F

SEED = 1
STEPS = 3000
BATCH = 128
MEMBERS = 4
# "Is a network" and the five classes come first; the four sizes and sparsity follow.
CHOICES = 6
MEASURES = 5
HELD_OUT = 0.08


class Member(nn.Module):
    """A linear reading of the summary, and a small network that corrects it."""

    def __init__(self, inputs: int) -> None:
        super().__init__()
        self.direct = nn.Linear(inputs, CHOICES + MEASURES)
        self.deep = nn.Sequential(
            nn.Linear(inputs, 96), nn.SiLU(), nn.Dropout(0.15), nn.Linear(96, 64), nn.SiLU(),
            nn.Linear(64, CHOICES + MEASURES),
        )

    def forward(self, summary: Tensor) -> Tensor:
        output = self.direct(summary) + self.deep(summary)
        return torch.cat([output[:, :CHOICES], 0.4 + 0.1 * output[:, CHOICES:]], 1)


class Head(nn.Module):
    """The mean of several members, which is steadier on unfamiliar pictures than any one."""

    def __init__(self, summaries: Tensor) -> None:
        super().__init__()
        self.centre = summaries.mean(0)
        self.spread = summaries.std(0) + 0.02
        self.members = nn.ModuleList(Member(summaries.shape[1]) for _ in range(MEMBERS))

    def standard(self, summary: Tensor) -> Tensor:
        return (summary - self.centre) / self.spread

    def forward(self, summary: Tensor) -> Tensor:
        output = torch.stack([member(self.standard(summary)) for member in self.members]).mean(0)
        return torch.cat([torch.sigmoid(output[:, :CHOICES]), output[:, CHOICES:]], 1)


def loss_of(output: Tensor, answers: Tensor) -> Tensor:
    choices = F.binary_cross_entropy_with_logits(output[:, :CHOICES], answers[:, :CHOICES], reduction="none")
    measures = F.smooth_l1_loss(output[:, CHOICES:], answers[:, CHOICES:], reduction="none", beta=0.02)
    # A photograph has no local features to get right.
    return (choices[:, 0] + answers[:, 0] * (choices[:, 1:].sum(1) + 16 * measures.sum(1))).mean()


def train(member: nn.Module, summaries: Tensor, answers: Tensor) -> None:
    optimiser = torch.optim.AdamW(member.parameters(), weight_decay=1.2)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 0.004, total_steps=STEPS)
    for _ in range(STEPS):
        rows = torch.randint(len(summaries), (BATCH,))
        noisy = summaries[rows] + 0.08 * torch.randn(BATCH, summaries.shape[1])
        optimiser.zero_grad()
        loss_of(member(noisy), answers[rows]).backward()
        optimiser.step()
        schedule.step()


def report(head: Head, summaries: Tensor, answers: Tensor) -> None:
    errors = (head(summaries) - answers).abs()
    networks = errors[answers[:, 0] == 1]
    print(f"{len(errors)} held-out pictures: network or not {(errors[:, 0] < 0.5).float().mean():.3f}")
    print("accuracy of the classes", (networks[:, 1:CHOICES] < 0.5).float().mean(0))
    print("mean error of the measures", networks[:, CHOICES:].mean(0))


def main(summaries_file: str, model_file: str) -> None:
    torch.set_num_threads(1)
    torch.manual_seed(SEED)
    with open(summaries_file) as lines:
        rows = [json.loads(line) for line in lines]
    summaries = torch.tensor([row["summary"] for row in rows])
    answers = torch.tensor([row["answers"] for row in rows])
    held = int(HELD_OUT * len(rows))
    head = Head(summaries[held:])
    for member in head.members:
        train(member, head.standard(summaries[held:]), answers[held:])
    head.eval()
    with torch.no_grad():
        report(head, summaries[:held], answers[:held])
    torch.onnx.export(
        head, summaries[:1], model_file, opset_version=13, input_names=["summary"], output_names=["answers"],
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
