"""A U-Net that goes down to stride 32 and decodes to stride 4."""

import torch
from torch import Tensor, nn
from torch.nn import functional as F

from maps import MAPS, MEASURES

# A measure's output starts in the middle of its range, and moves gently.
MEASURE_GAIN = 0.15


def layer(inputs: int, outputs: int, size: int = 3, stride: int = 1, dilation: int = 1) -> nn.Module:
    padding = dilation * (size - 1) // 2
    convolution = nn.Conv2d(inputs, outputs, size, stride, padding, dilation, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


class Residual(nn.Module):
    def __init__(self, channels: int, dilation: int = 1) -> None:
        super().__init__()
        self.body = layer(channels, channels, dilation=dilation)

    def forward(self, x: Tensor) -> Tensor:
        return x + self.body(x)


class Up(nn.Module):
    def __init__(self, coarse: int, fine: int) -> None:
        super().__init__()
        self.narrow = layer(coarse, fine, 1)
        self.blend = Residual(fine)

    def forward(self, coarse: Tensor, fine: Tensor) -> Tensor:
        return self.blend(fine + F.interpolate(self.narrow(coarse), scale_factor=2.0))


def with_contrasts(picture: Tensor) -> Tensor:
    """Adds each pixel's distance from the background and the size of its slope, both compressed.

    They look the same in any colour and let faint lines show, which the network would be slow to learn for itself.
    """
    framed = F.pad(picture, (0, 1, 0, 1), mode="replicate")
    slope = (framed[:, :, 1:, :-1] - picture).abs() + (framed[:, :, :-1, 1:] - picture).abs()
    sizes = [size[:, 0:1] + size[:, 1:2] + size[:, 2:3] for size in (picture.abs(), slope)]
    return torch.cat([picture, *(size / (size + 0.25) * 2 for size in sizes)], 1)


class UNet(nn.Module):
    """Takes RGB from 0 to 1 less the background's, with sides that are multiples of 32."""

    def __init__(self) -> None:
        super().__init__()
        self.layout = torch.channels_last
        self.to4 = nn.Sequential(layer(5, 16, 4, 2), layer(16, 32, 4, 2), Residual(32))
        self.to8 = nn.Sequential(layer(32, 64, stride=2), Residual(64))
        self.to16 = nn.Sequential(layer(64, 96, stride=2), Residual(96))
        self.to32 = nn.Sequential(layer(96, 96, stride=2), Residual(96), Residual(96, 2))
        self.up16 = Up(96, 96)
        self.up8 = Up(96, 64)
        self.up4 = Up(64, 32)
        self.last = layer(32, 48, 1)
        self.output = nn.Conv2d(48, len(MAPS), 1)

    def forward(self, picture: Tensor) -> Tensor:
        at4 = self.to4(with_contrasts(picture).contiguous(memory_format=self.layout))
        at8 = self.to8(at4)
        at16 = self.to16(at8)
        decoded = self.up4(self.up8(self.up16(self.to32(at16), at16), at8), at4)
        return self.output(self.last(decoded))


def as_measure(output: Tensor) -> Tensor:
    return 0.5 + MEASURE_GAIN * output


class Exported(nn.Module):
    """Takes RGB bytes (1, height, width, 3) and the background's colour, and gives every map from 0 to 1."""

    def __init__(self, network: UNet) -> None:
        super().__init__()
        self.network = network
        # ONNX knows no other layout.
        network.layout = torch.contiguous_format
        self.is_measure = torch.tensor([name in MEASURES for name in MAPS]).view(1, -1, 1, 1).float()

    def forward(self, pixels: Tensor, background: Tensor) -> Tensor:
        output = self.network((pixels.permute(0, 3, 1, 2).float() - background.view(1, 3, 1, 1)) / 255)
        return as_measure(output) * self.is_measure + torch.sigmoid(output) * (1 - self.is_measure)
